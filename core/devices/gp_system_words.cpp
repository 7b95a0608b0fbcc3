#include "core/devices/gp.h"

namespace rb {
namespace {

QList<SystemWord> gp3000SystemArea() {
    using namespace gpWord;
    const Text line = Text::tr("A character arrived damaged. Check the line's settings and the cable.");
    return QList<SystemWord>{
               {{status, 2}, Text::tr("Printing"), Text::tr("On while the display prints.")},
               {{status, 3}, Text::tr("Data entered"), Text::tr("Changes each time that a value is entered.")},
               {{status, 8}, Text::tr("Entry error"), Text::tr("The last entry was outside its limits."), true},
               {{status, 9}, Text::tr("Display off"), Text::tr("On while the screen is blank.")},
               {{status, 10}, Text::tr("Backlight burnt out"), Text::tr("The backlight has failed. Replace it."), true},
               {{errors, 3},
                Text::tr("Screen memory error"),
                Text::tr("The screen data is damaged. Send it again with the vendor's software."),
                true},
               {{errors, 4}, Text::tr("Framing error"), line, true},
               {{errors, 5}, Text::tr("Parity error"), line, true},
               {{errors, 6},
                Text::tr("Overrun error"),
                Text::tr("Characters came faster than the display took them. Use flow control or a lower speed."),
                true},
               {{errors, 10},
                Text::tr("Battery low"),
                Text::tr("The clock and the backup memory may be lost at a power cut."),
                true}} +
           clockWords(gpWord::clock, 5, ValueFormat::Bcd, Text::tr("The display's clock, in BCD.")) +
           QList<SystemWord>{
               {{interruptOnRelease},
                Text::tr("Interrupt on release"),
                Text::tr("A switch that writes here sends the low byte to the host."),
                false,
                ValueFormat::Hex},
               {{control, 0}, Text::tr("Backlight off"), Text::tr("The host sets this to turn the backlight off.")},
               {{control, 1}, Text::tr("Buzzer"), Text::tr("The buzzer sounds while this is on.")},
               {{control, 2}, Text::tr("Start printing"), Text::tr("The host sets this, and clears it again.")},
               {{control, 4}, Text::tr("Buzzer inhibited"), Text::tr("Keeps the buzzer silent.")},
               {{control, 5}, Text::tr("AUX inhibited"), Text::tr("Keeps the auxiliary output off.")},
               {{control, 6}, Text::tr("Interrupt on waking"), Text::tr("A touch that wakes the display sends FFh.")},
               {{control, 11}, Text::tr("Cancel printing"), Text::tr("The host sets this, and clears it again.")},
               {{displayOff},
                Text::tr("Display on or off"),
                Text::tr("FFFFh blanks the screen, and 0 shows it."),
                false,
                ValueFormat::Hex},
               {{interruptOnTouch},
                Text::tr("Interrupt on touch"),
                Text::tr("A switch that writes here sends the low byte to the host."),
                false,
                ValueFormat::Hex},
               {{screen}, Text::tr("Screen number"), Text::tr("Writing it changes the screen.")},
               {{window, 0}, Text::tr("Window shown"), Text::tr("The window is shown while this is on.")},
               {{window, 1}, Text::tr("Window order"), Text::tr("Whether a touch changes the order of windows.")},
               {{window + 1}, Text::tr("Window number"), Text::tr("Which window is shown, from 1 to 2000.")},
               {{window + 2}, Text::tr("Window X"), Text::tr("The position of the window, in pixels.")},
               {{window + 3}, Text::tr("Window Y"), Text::tr("The position of the window, in pixels.")}};
}

QList<SystemWord> gp3000SpecialRelays() {
    using namespace gpWord;
    const Text script = Text::tr("A script on the display failed. Correct it with the vendor's software.");
    QList<SystemWord> words = {
        {{commonRelays, 1},
         Text::tr("Screen changing"),
         Text::tr("On from a screen change until the new screen is drawn.")},
        {{commonRelays, 3}, Text::tr("First screen shown"), Text::tr("On once the display has started.")},
        {{commonRelays, 4}, Text::tr("Always on"), Text::tr("It never changes.")},
        {{commonRelays, 5}, Text::tr("Always off"), Text::tr("It never changes.")},
        {{commonRelays, 6},
         Text::tr("Backup memory erased"),
         Text::tr("What the display had kept is lost. Check its battery."),
         true},
        {{commonRelays, 7}, Text::tr("BCD error"), script, true},
        {{commonRelays, 8}, Text::tr("Division by zero"), script, true}};
    for (int bit = 9; bit <= 14; ++bit)
        words << (bit <= 11 ? SystemWord{{commonRelays, bit},
                                         Text::tr("Filing data %1").arg(bit - 8),
                                         Text::tr("The state of a transfer of filing data.")}
                            : SystemWord{{commonRelays, bit}, Text::tr("Script error %1").arg(bit - 11), script, true});
    return words +
           QList<SystemWord>{
               {{cycleRelays, 0},
                Text::tr("Communication cycle"),
                Text::tr("Changes with each cycle. The bit's position is inferred.")},
               {{cycleRelays, 1},
                Text::tr("Screen not yet read"),
                Text::tr("On from a screen change until its values are read. The bit's position is inferred.")},
               {{seconds}, Text::tr("Seconds"), Text::tr("Counts up once a second.")},
               {{drawTime}, Text::tr("Drawing time"), Text::tr("The milliseconds that drawing the screen takes.")},
               {{scans},
                Text::tr("Display scans"),
                Text::tr("Counts up each time that the display has gone through its objects.")}};
}

} // namespace

QList<SystemWord> gp3000SystemWords() {
    return gp3000SystemArea() + gp3000SpecialRelays();
}

QList<SystemWord> proDesignerSystemWords() {
    const Text scripted = Text::tr("Only if the display's project has the manual's script for it.");
    return QList<SystemWord>{{{gpWord::status, 3}, Text::tr("Data entered"), scripted}} +
           clockWords(gpWord::clock, 5, ValueFormat::Unsigned, scripted) +
           QList<SystemWord>{{{gpWord::interruptOnTouch},
                              Text::tr("Interrupt on touch"),
                              Text::tr("A switch that writes here sends the low byte to the host."),
                              false,
                              ValueFormat::Hex},
                             {{gpWord::screen}, Text::tr("Screen number"), scripted},
                             {{gpWord::setClock, 0}, Text::tr("Take the date"), scripted},
                             {{gpWord::setClock, 1}, Text::tr("Take the time"), scripted}};
}

} // namespace rb
