#include "core/formats/ldmicro/survey.h"

#include "core/base/spelling.h"
#include "core/formats/ldmicro/fields.h"
#include "core/ladder/duration.h"
#include "core/ladder/operand.h"

#include <QRegularExpression>

namespace rb::ldmicro {

void Survey::readHeader(const QString& text) {
    static const QRegularExpression inBytes(R"(^([1-9])\s+bytes\s+(\S+))");
    static const QRegularExpression inBits(R"(^(\S+)\s+signed\s+(8|16|24|32)\s+bit)");
    if (const auto bytes = inBytes.match(text); bytes.hasMatch())
        m_bytes.insert(bytes.captured(2), bytes.captured(1).toInt());
    else if (const auto bits = inBits.match(text); bits.hasMatch())
        m_bytes.insert(bits.captured(1), bits.captured(2).toInt() / 8);
}

void Survey::readElement(const QStringList& fields, int line) {
    static const QStringList writerList =
        QString("MOVE ADD SUB MUL DIV MOD NEG AND OR XOR NOT SHL SHR SR0 ROL ROR SWAP OPPOSITE BUS SET_BIT CLEAR_BIT "
                "BIN2BCD BCD2BIN 7SEGMENTS LOOK_UP_TABLE PIECEWISE_LINEAR RANDOM READ_ADC UART_RECV UART_RECVn "
                "PERSIST TIME2COUNT")
            .split(' ');
    static const QSet<QString> writers(writerList.begin(), writerList.end());
    static const QSet<QString> passive = {"", "PARALLEL", "SERIES", "END", "SHORT", "PERSIST"};
    const QString& keyword = fields[0];
    const QString name = fields.value(1);
    if (counterKinds.contains(keyword))
        readCounter(fields);
    else if (timerKinds.contains(keyword) || keyword == "TIME2COUNT")
        readTimer(fields);
    else if (keyword == "RES")
        readReset(name);
    else if (keyword == "PERSIST")
        readPersist(name, line);
    else if ((keyword == "CONTACTS" || keyword == "COIL") && (name.startsWith('X') || name.startsWith('Y')))
        (name.startsWith('X') ? inputs : outputs).insert(name);
    else if (keyword == "MASTER_RELAY")
        m_inMasterControl = !m_inMasterControl;
    peeksAtUart = peeksAtUart || keyword == "UART_RECV_AVAIL";
    m_hasShiftRegister = m_hasShiftRegister || keyword == "SHIFT_REGISTER";

    if (writers.contains(keyword)) {
        written.insert(name);
        if (keyword != "PERSIST" && (keyword != "MOVE" || isName(fields.value(2))))
            computed.insert(name);
    }
    if (!passive.contains(keyword))
        m_followsElement = keyword != "RUNG";
    for (const QString& field : fields)
        m_mentioned.insert(field);
}

void Survey::readTimer(const QStringList& fields) {
    static const QStringList resettable = {"TON", "RTO", "RTL"};
    const QString& kind = fields[0];
    Timer& timer = timers[fields.value(1)];
    const auto period = periodOf(kind, fields.mid(1));
    timer.longest = std::max(timer.longest, period.value_or(0));
    if (kind == "TIME2COUNT")
        return;
    ++timer.elements;
    timer.restartsOnReset = timer.restartsOnReset || !resettable.contains(kind);
    timer.hasVariableTime = timer.hasVariableTime || isName(fields.value(2));
    if (kind == "TOF")
        timer.initial = period.value_or(std::numeric_limits<qint32>::max());
}

void Survey::readCounter(const QStringList& fields) {
    Counter& counter = counters[fields.value(1)];
    counter.initial = fields.value(3, "0");
    counter.bounds << fields.value(2) << counter.initial;
    if (const qsizetype rank = counterKinds.indexOf(fields[0]); rank < counter.resetRank) {
        counter.resetTo = counter.initial;
        counter.resetRank = rank;
    }
}

void Survey::readReset(const QString& name) {
    m_reset.insert(name);
    if (name.startsWith('C') && !counters.contains(name))
        counters.insert(name, {});
    else if (name.startsWith('T') && !timers.contains(name))
        timers.insert(name, {});
}

/// LDmicro loads the stored value when a PERSIST is first powered. That is RETAIN only if it is so from the first scan,
/// and nothing has used the variable before.
void Survey::readPersist(const QString& name, int line) {
    if (m_followsElement || m_inMasterControl || m_hasShiftRegister || m_mentioned.contains(name) || !isName(name))
        return;
    retained.insert(name);
    retainingLines.insert(line);
}

int Survey::bytesOf(const QString& name) const {
    const auto counter = counters.constFind(name);
    if (counter == counters.constEnd())
        return bytesOfBound(name);
    const auto isWide = [this](const QString& bound) { return bytesOfBound(bound) > 2; };
    return std::any_of(counter->bounds.begin(), counter->bounds.end(), isWide) ? 4 : 2;
}

int Survey::bytesOfBound(const QString& field) const {
    if (const auto number = readNumber(field, isNewFormat))
        return bytesFor(number->value);
    const auto timer = timers.constFind(field);
    if (timer == timers.constEnd())
        return std::min(listedBytes(field), 4);
    const bool isLong = timer->hasVariableTime || timer->longest > wordMax || listedBytes(field) > 2;
    return isLong && countsInWord(field) ? 4 : 2;
}

bool Survey::countsInWord(const QString& timer) const {
    const Timer found = timers.value(timer);
    return found.elements > 1 || found.hasVariableTime || (found.restartsOnReset && m_reset.contains(timer)) ||
           written.contains(timer);
}

bool Survey::isShortened(const QString& kind) const {
    return !isNewFormat && (kind == "TON" || kind == "TOF" || kind == "RTO");
}

/// The delay in whole cycles, rounded down, plus the adjustment in the third field. Format 0.1 has no such field, and
/// its TON, TOF and RTO behave as if it were -1. Some versions in between wrote a 0 there, but not the new header.
std::optional<qint64> Survey::periodOf(const QString& kind, const QStringList& fields) const {
    const auto delay = parseInteger(fields.value(1));
    auto adjustment = parseInteger(fields.value(2, "0"));
    if (adjustment == 0 && isShortened(kind))
        adjustment = -1;
    if (!delay || !adjustment || *delay < 0 || *delay > maxDurationUs || *adjustment < wordMin || *adjustment > wordMax)
        return std::nullopt;
    const qint64 cycles = std::max<qint64>(*delay / tickUs + *adjustment, 0);
    return (cycles + 1) * tickUs <= maxDurationUs ? std::optional(cycles) : std::nullopt;
}

} // namespace rb::ldmicro
