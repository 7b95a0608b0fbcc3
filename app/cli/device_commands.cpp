#include "app/cli/link_options.h"
#include "comms/device/cp32_loader.h"
#include "comms/device/display_server.h"
#include "comms/device/virtual_board.h"
#include "comms/device/virtual_gv.h"
#include "comms/link/pseudo_terminal.h"
#include "comms/session/comms_thread.h"

#include <QCoreApplication>

#include <csignal>
#include <iostream>
#include <thread>

namespace rb::cli {
namespace {

/// Gives each line of standard input to `take`, on the main thread, and runs until a signal or a failure ends it.
int serveUntilSignal(const std::function<Result<void>(const QStringList&)>& take) {
    for (const int signal : {SIGINT, SIGTERM})
        std::signal(signal, [](int) { std::_Exit(Done); });
#ifdef SIGTTIN
    std::signal(SIGTTIN, SIG_IGN); // In the background of a terminal, reading fails instead of stopping the device.
#endif
    // Standard input cannot be watched portably, so a thread waits on it.
    std::thread([take] {
        int number = 0;
        for (std::string text; std::getline(std::cin, text);)
            deliver(QCoreApplication::instance(),
                    [take, line = ++number,
                     words = QString::fromStdString(text).simplified().split(' ', Qt::SkipEmptyParts)] {
                        if (!words.isEmpty())
                            take(words).or_else(
                                [&](const Text& fault) { complain("stdin", {errorAt({.line = line}, fault)}); });
                    });
    }).detach();
    std::_Exit(QCoreApplication::exec()); // That thread cannot be joined.
}

Result<void> operateDisplay(DisplayServer& server, const LinkChoice& choice, const QStringList& words) {
    const auto& displays = server.bank().displays();
    auto* gv = dynamic_cast<VirtualGv*>(displays.front().get());
    const QString verb = words[0].toLower();
    if (verb == "keypad" && gv && words.size() == 1)
        return Result<void>().map([&] { gv->enterOnKeypad(true); });
    if (verb == "switch" && gv && words.size() == 3)
        return parseSettingNumber("N", words[1], 0, 255).and_then([&](int number) {
            return parseSettingChoice(verb, words[2], {"off", "on"}).map([&](int on) {
                gv->pressSwitch(number, on == 1);
            });
        });
    if (verb != "touch" || words.size() < 3 || words.size() > 4)
        return fail(Text::tr("This line is not understood. Use one of: %1")
                        .arg(QString("touch ADDRESS VALUE [STATION]") + (gv ? ", switch N on|off, keypad" : "")));
    const auto address = choice.address(words[1]);
    const auto value = parseWord(words[2]);
    if (!address || !value)
        return fail(address ? value.error() : address.error());
    for (const auto& display : displays)
        if (words.size() == 3 || parseInteger(words[3]) == display->station())
            display->touch(*address, *value);
    return {};
}

int displayCommand(const Arguments& arguments) {
    const auto choice = chooseLink(arguments);
    if (!choice)
        return choice.error();
    const auto delay = arguments.number("slow", 0, 0, 600'000), busy = arguments.number("busy", 0, 0, 1000),
               noise = arguments.number("noise", 0, 0, 100), mask = arguments.number("mask", 0, 0, 15);
    for (const auto& number : {delay, busy, noise, mask})
        if (!number)
            return wrongUsage(arguments, number.error());
    if (choice->settings.stations.contains(allStations))
        return wrongUsage(arguments, Text::tr("A display needs a station number, not \"all\"."));
    DisplayServer server(choice->settings);
    if (auto* gv = dynamic_cast<VirtualGv*>(server.bank().displays().front().get()))
        gv->handle({.kind = Request::Kind::SetMask, .value = *mask});
    const PanelDesign& panel = choice->project.panel;
    for (const auto& display : server.bank().displays()) {
        display->setScreens(panel.screenNumbers());
        if (!panel.screens.isEmpty())
            display->showScreen(panel.startScreen);
    }
    server.setMisbehaviour({arguments.has("paced"), *delay, *busy, *noise});
    QObject::connect(&server, &DisplayServer::ready, [](const QString& where) { print(("ready " + where).trimmed()); });
    QObject::connect(&server, &DisplayServer::failed, [&](const Text& reason) {
        QCoreApplication::exit(failWith(DeviceFault, choice->name(), reason));
    });
    if (choice->settings.transport == TransportKind::Virtual)
        server.listenOnPseudoTerminal();
    else
        server.listen();
    return serveUntilSignal([&](const QStringList& words) { return operateDisplay(server, *choice, words); });
}

Result<void> operateBoard(VirtualBoard& board, const QStringList& words) {
    const QString verb = words[0].toLower();
    const Operand operand = parseOperand(words.value(1)).value_or(Operand());
    if (verb == "reset" && words.size() == 1)
        return Result<void>().map([&] { board.pressReset(); });
    if (verb == "set" && words.size() == 3 && operand.isInput() && operand.isBit())
        return parseValueFor(operand, words[2]).map([&](int on) {
            board.setInput(operand.index, operand.bit, on == 1);
        });
    if (verb != "get" || words.size() != 2 || !operand.isOutput())
        return fail(Text::tr("This line is not understood. Use one of: %1")
                        .arg(QString("set 3200 1, get 0000, get CH00, reset")));
    const int channel = board.state().outputs.at(operand.index);
    print(operand.toString() + ' ' + QString::number(operand.isBit() ? channel >> operand.bit & 1 : channel));
    return {};
}

int boardCommand(const Arguments& arguments) {
    VirtualBoard board({});
    if (!arguments.words.isEmpty()) {
        const auto image = openHex(arguments.words[0], arguments);
        if (!image)
            return InputFault;
        if (const auto fits = Cp32Loader::checkImage(*image); !fits)
            return failWith(InputFault, arguments.words[0], fits.error());
        board.program(*image, Target().info().codeStart);
    }
    board.setResetsItself(true);
    auto terminal = std::make_unique<PseudoTerminal>();
    QObject::connect(terminal.get(), &Transport::opened,
                     [raw = terminal.get()] { print("ready " + raw->deviceName()); });
    QObject::connect(terminal.get(), &Transport::lost, [](const Text& reason) {
        QCoreApplication::exit(failWith(DeviceFault, "rungbench-cli", reason));
    });
    terminal->open();
    board.connectUart(std::move(terminal));
    return serveUntilSignal([&](const QStringList& words) { return operateBoard(board, words); });
}

} // namespace

QList<Command> deviceCommands() {
    const Text pty = Text::tr("Listen on a new pseudo-terminal");
    const QList<Option> own = {{"pty", {}, pty},
                               {"paced", {}, Text::tr("Take as long as the real line would")},
                               {"slow", "MS", Text::tr("Wait before each reply")},
                               {"busy", "N", Text::tr("As a GV, be busy for the first N tries to write")},
                               {"noise", "PERCENT", Text::tr("Damage or lose some replies")},
                               {"mask", "N", Text::tr("As a GV, start with this interrupt mask")}};
    return {
        {"display",
         {},
         Text::tr("Is a virtual display. On standard input, \"touch ADDRESS VALUE\" acts as a word switch."),
         "--pty --protocol memlink-ascii --sum --station 1,2,5",
         own + linkOptions(),
         displayCommand},
        {"board",
         "[HEX]",
         Text::tr("Is a virtual CP-32. Standard input takes \"set 3200 1\", \"get CH00\" and \"reset\"."),
         "--pty",
         {{"pty", {}, pty, true}},
         boardCommand},
    };
}

} // namespace rb::cli
