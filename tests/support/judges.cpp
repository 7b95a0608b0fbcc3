#include "tests/support/judges.h"

#include "core/base/files.h"
#include "core/formats/intel_hex.h"
#include "core/targets/mcs51/wiring.h"
#include "tests/support/testing.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace rb::test {
namespace {

QString runJudge(const QString& program, const QStringList& arguments, const QString& folder) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(program, arguments);
    if (!process.waitForFinished(20'000))
        qFatal("%s did not finish: %s", qPrintable(program), qPrintable(process.errorString()));
    return QString::fromUtf8(process.readAll());
}

QList<qint64> numbersIn(const QString& text, const QString& pattern) {
    QList<qint64> numbers;
    for (auto matches = QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text);
         matches.hasNext();)
        numbers << matches.next().captured(1).toLongLong();
    return numbers;
}

} // namespace

QString runS51(const CodeImage& image, const QStringList& commands, const QString& chip) {
    const QTemporaryDir folder;
    must(writeFile(folder.filePath("code.hex"), intelHexText(image)));
    must(writeFile(folder.filePath("script"), "file \"code.hex\"\n" + commands.join('\n').toLatin1() + "\nquit\n"));
    return runJudge("s51", {"-t", chip, "-X", "11.0592M", "-b", "-q", "-C", "script"}, folder.path());
}

QString s51Print(const QString& expression) {
    return "expr 7000000+" + expression;
}

QList<int> s51Values(const QString& output) {
    QList<int> values;
    for (const qint64 number : numbersIn(output, R"(^7([0-9]{6})\s*$)"))
        values << int(number);
    return values;
}

QList<qint64> s51Cycles(const QString& output) {
    QList<qint64> cycles = numbersIn(output, "^Simulated ([0-9]+) ticks");
    for (qint64& each : cycles)
        each /= 12;
    return cycles;
}

S51Scans scanInS51(const CodeImage& image, const Target& target, const std::vector<QList<int>>& inputs) {
    const bool board = target.chip == Chip::Cp32;
    const int channels = int(inputs.front().size());
    // The compiler takes ports in order of address, and channel 00's is the highest.
    const int first = mcs51::cp32PortBase(channels > 1 ? 1 : 0), last = mcs51::cp32PortBase(0) + 1;
    QStringList commands = {QString("pc %1").arg(target.info().codeStart),
                            board ? QString("break xram r %1").arg(first) : "break sfr r 0x90",
                            board ? QString("break xram w %1").arg(last) : "break sfr w 0xa0"};
    for (const QList<int>& row : inputs) {
        for (int i = 0; i < channels; ++i)
            commands << (board ? QString("set memory xram %1 %2").arg(mcs51::cp32PortBase(i))
                               : "set hardware port[1] %1")
                            .arg(row[i] ^ 0xFF);
        commands << "run"
                 << "run";
        for (int i = 0; i < channels; ++i)
            commands << s51Print(board ? QString("xram[%1]").arg(mcs51::cp32PortBase(i) + 1) : "(255-sfr[0xa0])");
    }
    const QString output = runS51(image, commands);
    const QList<int> values = s51Values(output);
    const QList<qint64> cycles = s51Cycles(output);
    if (values.size() != qsizetype(inputs.size()) * channels || cycles.size() != qsizetype(inputs.size()) * 2)
        qFatal("s51 said: %s", qPrintable(output.left(3000)));
    S51Scans scans;
    for (qsizetype scan = 0; scan < qsizetype(inputs.size()); ++scan) {
        scans.outputs.push_back(values.mid(scan * channels, channels));
        scans.busyCycles << cycles[2 * scan + 1];
        if (scan > 0)
            scans.periods << cycles[2 * scan - 1] + cycles[2 * scan];
    }
    return scans;
}

std::optional<CodeImage> assembleWithAs31(const QString& listing) {
    const QTemporaryDir folder;
    must(writeFile(folder.filePath("code.asm"), listing.toUtf8()));
    const QString said = runJudge("as31", {"-Fhex", "code.asm"}, folder.path());
    const auto image = readIntelHex(QString::fromLatin1(readFile(folder.filePath("code.hex")).value_or(QByteArray())));
    if (!image || said.contains("error", Qt::CaseInsensitive))
        qWarning("as31: %s", qPrintable(said.left(1000)));
    return image ? std::optional(*image) : std::nullopt;
}

} // namespace rb::test
