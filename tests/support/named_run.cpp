#include "tests/support/named_run.h"

#include "core/formats/program_file.h"

namespace rb::test {

Project NamedRun::listProject(QString text) {
    return must(readProgram(text.replace(" | ", "\n").toUtf8(), "il")).project;
}

QString NamedRun::errorsOf(const QString& text) {
    const auto read = readProgram(QString(text).replace(" | ", "\n").toUtf8(), "il");
    Diagnostics problems = read ? read->lines.withLines(checkProject(read->project).problems()) : read.error();
    problems.removeIf([](const Diagnostic& each) { return each.severity != Severity::Error; });
    return textOf(problems);
}

QString NamedRun::scan(const QString& settings, const QString& shown, int scans) {
    for (const QString& setting : settings.split(' ', Qt::SkipEmptyParts)) {
        const Operand operand = must(job.tags.resolve(setting.section('=', 0, 0)));
        engine.set(operand, must(parseValueFor(operand, setting.section('=', 1))));
    }
    for (int scan = 0; scan < scans; ++scan)
        engine.scan();
    QStringList values;
    for (const QString& name : shown.split(' ', Qt::SkipEmptyParts)) {
        const Operand operand = must(job.tags.resolve(name));
        values << valueText(operand, engine.get(operand));
    }
    return values.join(' ');
}

QString nestOfBlocks(int blocks, int calls) {
    QString text = "BLOCK B0 | LOCAL X : BOOL | LD X | OUT NOT X | END_BLOCK | ";
    for (int block = 1; block <= blocks; ++block) {
        text += block < blocks ? QString("BLOCK B%1 | ").arg(block) : QString();
        for (int call = 0; call < calls; ++call)
            text += QString("LD ALWAYS_ON | CALL B%1 I%2 | ").arg(block - 1).arg(call);
        text += block < blocks ? "END_BLOCK | " : "";
    }
    return text;
}

} // namespace rb::test
