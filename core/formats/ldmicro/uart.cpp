#include "core/base/spelling.h"
#include "core/formats/ldmicro/elements.h"
#include "core/formats/ldmicro/series.h"

namespace rb::ldmicro {
namespace {

/// How many bytes an element sends or receives, the low one first, and whether LDmicro stops the scan for them.
struct Transfer {
    int bytes = 1;
    bool waits = false;
};

std::optional<Transfer> transferOf(const SourceElement& source) {
    if (source.fields.size() == 1)
        return Transfer{source.keyword.endsWith('n') ? source.survey.bytesOf(source.fields[0]) : 1};
    const qint64 bytes = parseInteger(source.fields.value(1)).value_or(0);
    if (!source.has(3) || bytes < 1 || bytes > 4 || (source.fields[2] != "0" && source.fields[2] != "1"))
        return std::nullopt;
    return Transfer{int(bytes), source.fields[2] == "1"};
}

/// GETC cannot look without taking. So where a program looks, each byte waits in a word until it is taken.
struct Inbox {
    QString byte, isFull;
};

/// Adds what passes power while a byte waits.
Inbox lookInInbox(const SourceElement& source, Series& series) {
    Inbox inbox{source.variables.shared({"Uart_byte"}, FreeKind::Word, source.line),
                source.variables.shared({"Uart_has_byte"}, FreeKind::Relay, source.line)};
    series.openBranch();
    series.add(Op::ContactNot, {inbox.isFull});
    series.add(Op::GetChar, {inbox.byte});
    series.add(Op::Set, {inbox.isFull});
    series.closeBranch();
    series.add(Op::Contact, {inbox.isFull});
    return inbox;
}

void takeByte(const SourceElement& source, Series& series, const Value& destination) {
    if (source.survey.peeksAtUart) {
        const Inbox inbox = lookInInbox(source, series);
        series.add(Op::Move, {inbox.byte, destination.text});
        series.add(Op::Reset, {inbox.isFull});
    } else {
        series.add(Op::GetChar, {destination.text});
    }
    if (destination.bytes == 1)
        series.wrap(destination);
}

/// Gathers bytes, and stores them when the last has come.
void takeBytes(const SourceElement& source, Series& series, const Value& destination, int bytes) {
    const Value gathered = source.variables.helper(destination.text + "_gathered", 4, source.line);
    const Value bits = source.variables.helper(destination.text + "_bits", 2, source.line);
    const Value byte = series.scratch(4);
    takeByte(source, series, byte);
    series.store(Op::ShiftLeft, {byte, bits}, byte);
    series.store(Op::WordOr, {gathered, byte}, gathered);
    series.store(Op::Add, {bits, Value::constant(8)}, bits);
    series.compare(Op::GreaterEqual, bits, Value::constant(8 * qint64(bytes)));
    series.move(gathered, destination);
    series.move(Value::constant(0), gathered);
    series.move(Value::constant(0), bits);
}

} // namespace

Converted uartSend(const SourceElement& source) {
    const auto transfer = transferOf(source);
    const auto value = transfer ? source.value(source.fields[0]) : std::nullopt;
    if (!value)
        return std::nullopt;
    source.note(
        Text::tr(
            "The bytes of %1 go into a queue, and the element is on until that is empty. LDmicro has no queue, so its timing differs.")
            .arg(source.fields[0]));
    Series series(source);
    QString isBusy;
    if (transfer->bytes > 1 && !transfer->waits) { // It does not start again before the last byte has gone.
        isBusy = source.newRelay("Uart_sending");
        series.add(Op::ContactNot, {isBusy});
        series.add(Op::Set, {isBusy});
    }
    Value rest = value->isConstant() ? Value::constant(value->number & 0xFF) : *value;
    if (transfer->bytes > 1)
        rest = series.worked(Op::Move, {*value}, 4);
    for (int byte = 1; byte < transfer->bytes; ++byte) {
        series.add({Part::branch(source.one(Op::PutChar, {rest.text}))});
        series.store(Op::ShiftRight, {rest, Value::constant(8)}, rest);
    }
    series.add(Op::PutChar, {rest.text});
    if (!isBusy.isEmpty())
        series.add({Part::branch({source.make(Op::Invert), source.make(Op::Reset, {isBusy})})});
    if (transfer->bytes == 1 && transfer->waits) // After waiting, LDmicro's is never busy.
        series.add({source.never()});
    return series.finish();
}

Converted uartReceive(const SourceElement& source) {
    const auto transfer = transferOf(source);
    const auto destination = transfer ? source.destination(source.fields[0]) : std::nullopt;
    if (!destination)
        return std::nullopt;
    Series series(source);
    if (transfer->bytes == 1)
        takeByte(source, series, *destination);
    else
        takeBytes(source, series, *destination, transfer->bytes);
    if (transfer->bytes > 1 && transfer->waits)
        source.note(
            Text::tr("LDmicro stops the scan until all bytes of %1 have come. Here they come over several scans.")
                .arg(source.fields[0]));
    return series.finish();
}

/// A PUTC with no power sends nothing, but still says whether the line is busy.
Converted uartIsReady(const SourceElement& source) {
    if (!source.has(0))
        return std::nullopt;
    if (source.keyword == "UART_SEND_BUSY")
        source.note(Text::tr("UART_SEND_BUSY is on while the line is free, as LDmicro 5 reads it."));
    const QString isBusy = source.newRelay("Uart_busy");
    return Circuit{Part::branch({source.never(), source.make(Op::PutChar, {"#0"}), source.make(Op::Out, {isBusy})}),
                   source.make(Op::ContactNot, {isBusy})};
}

Converted uartHasByte(const SourceElement& source) {
    if (!source.has(0))
        return std::nullopt;
    Series series(source);
    lookInInbox(source, series);
    return series.finish();
}

} // namespace rb::ldmicro
