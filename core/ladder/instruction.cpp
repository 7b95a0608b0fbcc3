#include "core/ladder/instruction.h"

namespace rb {

const QList<Instruction>& instructions() {
    using enum Param;
    using F = Family;
    static const QList<Param> pair = {Word, Word};
    static const QList<Param> timed = {Timer, Time};
    static const QList<Param> counted = {Counter, Word};
    static const QList<Param> unary = {Word, WordTarget};
    static const QList<Param> binary = {Word, Word, WordTarget};
    static const Text compares = Text::tr("Passes power while the comparison holds.");
    static const Text calculates =
        Text::tr("While powered, stores the result in the last operand. An overflow wraps and sets MATH_ERROR.");
    static const Text divides =
        Text::tr("While powered, divides toward zero. Dividing by zero stores nothing and sets MATH_ERROR.");
    static const Text combines = Text::tr("While powered, combines two words bit by bit into the last operand.");
    static const Text shifts = Text::tr("While powered, shifts the first word by the second and fills with zeros.");
    static const Text converts =
        Text::tr("While powered, converts 0 to 9999. Any other value stores nothing and sets MATH_ERROR.");
    static const QList<Instruction> table = {
        {Op::Empty, F::Wiring, "", "", {}, 0, Text::tr("Empty cell"), {}},
        {Op::Wire, F::Wiring, "", "", {}, '-', Text::tr("Wire"), Text::tr("Carries power to the right.")},
        {Op::Contact,
         F::Contact,
         "",
         "",
         {Bit},
         'C',
         Text::tr("Open contact"),
         Text::tr("Passes power while its bit is on.")},
        {Op::ContactNot,
         F::Contact,
         "NOT",
         "/",
         {Bit},
         '/',
         Text::tr("Closed contact"),
         Text::tr("Passes power while its bit is off.")},
        {Op::ContactUp,
         F::Contact,
         "UP",
         "↑",
         {Bit},
         'P',
         Text::tr("Rising-edge contact"),
         Text::tr("Passes power for one scan when its bit turns on.")},
        {Op::ContactDown,
         F::Contact,
         "DOWN",
         "↓",
         {Bit},
         'F',
         Text::tr("Falling-edge contact"),
         Text::tr("Passes power for one scan when its bit turns off.")},
        {Op::Equal, F::Compare, "=", "=", pair, '=', Text::tr("Equal"), compares},
        {Op::NotEqual, F::Compare, "<>", "≠", pair, 0, Text::tr("Not equal"), compares},
        {Op::Less, F::Compare, "<", "<", pair, '<', Text::tr("Less"), compares},
        {Op::LessEqual, F::Compare, "<=", "≤", pair, 0, Text::tr("Less or equal"), compares},
        {Op::Greater, F::Compare, ">", ">", pair, '>', Text::tr("Greater"), compares},
        {Op::GreaterEqual, F::Compare, ">=", "≥", pair, 0, Text::tr("Greater or equal"), compares},
        {Op::Invert, F::Power, "NOT", "", {}, 0, Text::tr("Invert"), Text::tr("Gives power while it gets none.")},
        {Op::OneShotUp,
         F::Power,
         "UP",
         "",
         {},
         0,
         Text::tr("Rising one-shot"),
         Text::tr("Gives power for one scan when power arrives.")},
        {Op::OneShotDown,
         F::Power,
         "DOWN",
         "",
         {},
         0,
         Text::tr("Falling one-shot"),
         Text::tr("Gives power for one scan when power goes.")},
        {Op::Out,
         F::Coil,
         "OUT",
         "",
         {BitTarget},
         'O',
         Text::tr("Coil"),
         Text::tr("Its bit is on while it is powered.")},
        {Op::OutNot,
         F::Coil,
         "OUT NOT",
         "/",
         {BitTarget},
         0,
         Text::tr("Inverted coil"),
         Text::tr("Its bit is off while it is powered.")},
        {Op::Set,
         F::Coil,
         "SET",
         "S",
         {BitTarget},
         'S',
         Text::tr("Latch"),
         Text::tr("Turns its bit on when powered, and leaves it on.")},
        {Op::Reset,
         F::Coil,
         "RST",
         "R",
         {ResetTarget},
         'R',
         Text::tr("Unlatch"),
         Text::tr("Clears a bit, a timer or a counter when powered.")},
        {Op::DifUp,
         F::Coil,
         "DIFU",
         "↑",
         {BitTarget},
         0,
         Text::tr("Rising transition coil"),
         Text::tr("Its bit is on for one scan when power arrives.")},
        {Op::DifDown,
         F::Coil,
         "DIFD",
         "↓",
         {BitTarget},
         0,
         Text::tr("Falling transition coil"),
         Text::tr("Its bit is on for one scan when power goes.")},
        {Op::OnDelay, F::Timer, "TON", "", timed, 'T', Text::tr("On delay"),
         Text::tr("Passes power once it has been powered for the time.")},
        {Op::Retentive, F::Timer, "RTO", "", timed, 0, Text::tr("Retentive on delay"),
         Text::tr("Adds up powered time, and keeps it until RST.")},
        {Op::OffDelay, F::Timer, "TOF", "", timed, 0, Text::tr("Off delay"),
         Text::tr("Keeps giving power for the time after power goes.")},
        {Op::Pulse, F::Timer, "TP", "", timed, 0, Text::tr("Pulse"),
         Text::tr("Gives power for the time when power arrives.")},
        {Op::CountUp, F::Counter, "CTU", "", counted, 'K', Text::tr("Count up"),
         Text::tr("Adds one when power arrives. Gives power at or above the preset.")},
        {Op::CountDown, F::Counter, "CTD", "", counted, 0, Text::tr("Count down"),
         Text::tr("Subtracts one when power arrives. Gives power at or above the preset.")},
        {Op::RingCounter, F::Counter, "CTC", "", counted, 0, Text::tr("Ring counter"),
         Text::tr("Counts from zero to the preset. Gives power for the scan in which it wraps.")},
        {Op::Move, F::Data, "MOV", "", unary, 'M', Text::tr("Move"),
         Text::tr("While powered, copies the first word to the second.")},
        {Op::Add, F::Data, "ADD", "", binary, '+', Text::tr("Add"), calculates},
        {Op::Subtract, F::Data, "SUB", "", binary, 0, Text::tr("Subtract"), calculates},
        {Op::Multiply, F::Data, "MUL", "", binary, '*', Text::tr("Multiply"), calculates},
        {Op::Divide, F::Data, "DIV", "", binary, 0, Text::tr("Divide"), divides},
        {Op::Modulo, F::Data, "MOD", "", binary, 0, Text::tr("Remainder"), divides},
        {Op::WordAnd, F::Data, "WAND", "", binary, 0, Text::tr("Bitwise AND"), combines},
        {Op::WordOr, F::Data, "WOR", "", binary, 0, Text::tr("Bitwise OR"), combines},
        {Op::WordXor, F::Data, "WXOR", "", binary, 0, Text::tr("Bitwise XOR"), combines},
        {Op::ShiftLeft, F::Data, "SHL", "", binary, 0, Text::tr("Shift left"), shifts},
        {Op::ShiftRight, F::Data, "SHR", "", binary, 0, Text::tr("Shift right"), shifts},
        {Op::ToBcd, F::Data, "BCD", "", unary, 0, Text::tr("Binary to BCD"), converts},
        {Op::FromBcd, F::Data, "BIN", "", unary, 0, Text::tr("BCD to binary"), converts},
        {Op::MasterControl,
         F::Control,
         "MC",
         "",
         {},
         0,
         Text::tr("Master control"),
         Text::tr("The rungs up to MCR get this power as their left rail.")},
        {Op::MasterReset,
         F::Control,
         "MCR",
         "",
         {},
         0,
         Text::tr("End of master control"),
         Text::tr("Ends the rungs that MC controls. It stands alone in its rung.")},
        {Op::Calculate,
         F::Data,
         "CALC",
         "",
         {WordTarget, Formula},
         0,
         Text::tr("Calculate"),
         Text::tr(
             "While powered, works out a formula. After an error on the way it stores nothing and sets MATH_ERROR.")},
        {Op::Call,
         F::Block,
         "CALL",
         "",
         {BlockName, InstanceName},
         0,
         Text::tr("Call a block"),
         Text::tr("While powered, copies the inputs in, runs the block, and copies the outputs out.")},
        {Op::Send,
         F::Text,
         "SEND",
         "",
         {Message},
         0,
         Text::tr("Send text"),
         Text::tr("Sends the text once when power arrives. Gives power until it has gone.")},
        {Op::PutChar,
         F::Text,
         "PUTC",
         "",
         {Word},
         0,
         Text::tr("Send a byte"),
         Text::tr("Sends the low byte in each powered scan. Gives power while any byte waits to go.")},
        {Op::GetChar,
         F::Text,
         "GETC",
         "",
         {WordTarget},
         0,
         Text::tr("Receive a byte"),
         Text::tr("While powered, stores a byte that has come. Gives power in that scan.")},
        {Op::Placeholder,
         F::Foreign,
         "PLACEHOLDER",
         "",
         {},
         0,
         Text::tr("Placeholder"),
         Text::tr("An imported element that has no equivalent. Replace it.")},
    };
    return table;
}

QList<Op> kindsLike(Op op) {
    const Family family = instruction(op).family;
    QList<Op> kinds;
    for (const Instruction& each : instructions())
        if (each.family == family && family >= Family::Contact && family <= Family::Counter)
            kinds << each.op;
    return kinds;
}

Op nextKind(Op op) {
    if (op == Op::ContactNot)
        return Op::Contact;
    if (op == Op::ContactDown)
        return Op::ContactUp;
    const QList<Op> kinds = kindsLike(op);
    return kinds.isEmpty() ? op : kinds[(kinds.indexOf(op) + 1) % kinds.size()];
}

Text familyName(Family family) {
    switch (family) {
    case Family::Wiring: return Text::tr("Wiring");
    case Family::Contact: return Text::tr("Contacts");
    case Family::Compare: return Text::tr("Compares");
    case Family::Power: return Text::tr("Invert and one-shots");
    case Family::Coil: return Text::tr("Coils");
    case Family::Timer: return Text::tr("Timers");
    case Family::Counter: return Text::tr("Counters");
    case Family::Data: return Text::tr("Words");
    case Family::Block: return Text::tr("Function blocks");
    case Family::Text: return Text::tr("Text on the UART");
    case Family::Control: return Text::tr("Master control");
    case Family::Foreign: break;
    }
    return {};
}

Text paramName(Param param) {
    switch (param) {
    case Param::Bit:
    case Param::BitTarget:
    case Param::ResetTarget: return Text::tr("bit");
    case Param::Word: return Text::tr("value");
    case Param::WordTarget: return Text::tr("destination");
    case Param::Timer: return Text::tr("timer");
    case Param::Counter: return Text::tr("counter");
    case Param::Time: return Text::tr("time");
    case Param::Formula: return Text::tr("formula");
    case Param::Message: return Text::tr("text");
    case Param::BlockName: return Text::tr("block");
    case Param::InstanceName: return Text::tr("instance");
    case Param::Pin: return Text::tr("pin");
    }
    return {};
}

} // namespace rb
