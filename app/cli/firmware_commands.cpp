#include "app/cli/link_options.h"
#include "comms/device/cp32_loader.h"
#include "core/base/text_decoding.h"
#include "core/project/project_runs.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace rb::cli {
namespace {

constexpr int usualResetWaitS = 10;

std::optional<Firmware> compileProgram(const OpenedProgram& program) {
    auto firmware = compile(compileJobFor(program.project, program.checker));
    program.complain(firmware ? firmware->warnings : firmware.error());
    return firmware ? std::optional(std::move(*firmware)) : std::nullopt;
}

Result<void> overrideTarget(const Arguments& arguments, Target& target) {
    for (const auto& [option, setting] : {std::pair("target", "chip"), std::pair("uart", "uart")})
        if (const auto set = arguments.has(option)
                                 ? findSetting(targetSettings(), setting)->set(target, arguments.value(option))
                                 : Result<void>();
            !set)
            return fail(Text::tr("%1: %2").arg(QString("--") + option).arg(set.error()));
    return {};
}

int compileCommand(const Arguments& arguments) {
    if (Target probe; !overrideTarget(arguments, probe))
        return wrongUsage(arguments, overrideTarget(arguments, probe).error());
    QStringList paths;
    for (const char* option : {"output", "asm", "map"})
        if (const QFileInfo file(arguments.value(option)); arguments.has(option) && (!file.exists() || file.isFile()))
            paths << file.absoluteFilePath();
    if (paths.removeDuplicates() > 0)
        return wrongUsage(arguments, Text::tr("Two outputs have the same name. Give each its own."));
    auto program = open(arguments.words[0], arguments, Checking::ErrorsStop);
    if (!program || !overrideTarget(arguments, program->project.target))
        return InputFault;
    const auto firmware = compileProgram(*program);
    if (!firmware)
        return InputFault;
    const QList<std::pair<QString, QByteArray>> outputs = {{"output", intelHexText(firmware->image)},
                                                           {"asm", firmware->listing.toUtf8()},
                                                           {"map", firmware->map.toUtf8()}};
    for (const auto& [option, bytes] : outputs)
        if (const int status = arguments.has(option) ? save(arguments.value(option), bytes, program->path) : Done;
            status != Done)
            return status;
    // These are results, so their words are the same in every language.
    const Target& target = program->project.target;
    print(QString("code size: %1 bytes of %2").arg(firmware->codeBytes).arg(target.codeSpace()));
    print(QString("RAM use: %1 bytes of %2 internal, %3 bytes external")
              .arg(firmware->internalBytes)
              .arg(target.info().internalRam)
              .arg(firmware->externalBytes));
    print(QString("worst-case scan time: %1 cycles, %2 ms").arg(firmware->worstCycles).arg(firmware->worstMsText()));
    return Done;
}

std::optional<CodeImage> imageToTransfer(const Arguments& arguments) {
    const QString path = arguments.words[0];
    if (!QStringList{"hex", "ihx", "ihex"}.contains(QFileInfo(path).suffix().toLower())) {
        const auto program = open(path, arguments, Checking::ErrorsStop);
        const auto firmware = program ? compileProgram(*program) : std::nullopt;
        return firmware ? std::optional(firmware->image) : std::nullopt;
    }
    return openHex(path, arguments);
}

int transfer(const Arguments& arguments) {
    const auto line = applyLinkOptions(arguments, {.baud = 9600, .parity = Parity::None});
    const auto waitS = arguments.number("reset-wait", usualResetWaitS, 0, 3600),
               baud = arguments.number("baud", 9600, 110, 9600);
    if (!line || !waitS || !baud)
        return wrongUsage(arguments, !line ? line.error() : !waitS ? waitS.error() : baud.error());
    const auto image = imageToTransfer(arguments);
    if (!image)
        return InputFault;
    if (const auto fits = Cp32Loader::checkImage(*image); !fits)
        return failWith(InputFault, arguments.words[0], fits.error());
    Cp32Loader loader(*image, *line, makeTransport(*line), *waitS * 1000);
    QObject::connect(&loader, &Cp32Loader::resetNeeded,
                     [&] { complain(line->endpoint, {warningAt({}, Text::tr("Press reset on the board."))}); });
    QObject::connect(&loader, &Cp32Loader::finished, [&](const Result<void>& outcome) {
        if (outcome)
            print("started");
        QCoreApplication::exit(outcome ? Done : failWith(DeviceFault, line->endpoint, outcome.error()));
    });
    loader.start();
    return QCoreApplication::exec();
}

} // namespace

std::optional<CodeImage> openHex(const QString& path, const Arguments& arguments) {
    const auto image = readTextFile(path, arguments.value("encoding").toLower()).and_then([](const DecodedText& file) {
        return readIntelHex(file.text);
    });
    if (!image)
        complain(path, image.error());
    return image ? std::optional(*image) : std::nullopt;
}

QList<Command> firmwareCommands() {
    return {
        {"compile",
         "PROGRAM",
         Text::tr("Compiles a program to 8051 firmware."),
         "motor.rungbench -o motor.hex --asm motor.asm",
         {{"output", "HEX", Text::tr("The file to write"), true},
          {"target", targetKeywords().join('|'), Text::tr("In place of the project's target")},
          {"uart", "none|monitor|host", Text::tr("In place of the project's UART role")},
          {"asm", "FILE", Text::tr("Also write the listing")},
          {"map", "FILE", Text::tr("Also write where each operand lies")},
          encodingOption(),
          coilOrderOption()},
         compileCommand},
        {"transfer",
         "PROGRAM|HEX",
         Text::tr("Loads firmware into a CP-32 and starts it."),
         "motor.rungbench --port /dev/ttyUSB0",
         {{"port", "DEV", Text::tr("A serial port"), true},
          {"baud", "N", Text::tr("110 to 9600; usually 9600")},
          {"parity", "none|even|odd", Text::tr("Usually none")},
          {"reset-wait", "SECONDS", Text::tr("How long to wait for reset to be pressed; usually 10")},
          encodingOption(),
          coilOrderOption()},
         transfer},
    };
}

} // namespace rb::cli
