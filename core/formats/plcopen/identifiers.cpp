#include "core/formats/plcopen/identifiers.h"

#include "core/formats/plcopen/block_types.h"
#include "core/formats/plcopen/literals.h"
#include "core/ladder/operand.h"

#include <QRegularExpression>

namespace rb::plcopen {
namespace {

bool isReservedWord(const QString& upper) {
    static const QStringList words =
        QString("ACTION ARRAY AT BOOL BY CASE CONFIGURATION CONSTANT DATE DO DT ELSE ELSIF EN ENO EXIT FALSE FOR FROM "
                "FUNCTION IF INTERVAL LREAL OF ON PRIORITY PROGRAM REAL REPEAT RESOURCE RETAIN RETURN SINGLE STEP "
                "STRING STRUCT TASK THEN TIME TO TOD TRANSITION TRUE TYPE UNTIL VAR WHILE WITH WSTRING "
                "ACOS ASIN ATAN CONCAT COS DELETE EXP EXPT FIND INSERT LEFT LEN LN LOG MID REPLACE RIGHT ROL ROR SIN "
                "SQRT TAN TRUNC PID RAMP RTC SEMA F_EDGE R_EDGE INITIAL_STEP NON_RETAIN READ_ONLY READ_WRITE "
                "PROGRAM0 INSTANCE0 TASK0 CONFIG0 RES0")
            .split(' ');
    return words.contains(upper) || isIntegerType(upper) || blockType(upper).kind != BlockKind::Unknown ||
           specialNames().contains(upper);
}

} // namespace

bool isIdentifier(const QString& name) {
    static const QRegularExpression form(R"(\A[A-Za-z](_?[A-Za-z0-9])*\z)");
    return form.match(name).hasMatch();
}

QString Identifiers::take(const QString& wanted) {
    QString name = wanted;
    int& suffix = m_suffixes[wanted.toUpper()];
    while (m_taken.contains(name.toUpper()) || isReservedWord(name.toUpper()))
        name = wanted + '_' + QString::number(++suffix + 1);
    m_taken.insert(name.toUpper());
    return name;
}

QString Identifiers::takeForBlock(const QString& wanted) {
    static const QStringList library = {"DERIVATIVE", "HYSTERESIS", "INTEGRAL", "LOGGER"};
    return take(library.contains(wanted.toUpper()) ? wanted + "_2" : wanted);
}

} // namespace rb::plcopen
