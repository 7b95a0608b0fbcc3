#include "core/ir/ir.h"

namespace rb::ir {
namespace {

QString nameOfOperation(Operation operation) {
    switch (operation) {
    case Operation::Copy: return "COPY";
    case Operation::Add: return "ADD";
    case Operation::Subtract: return "SUB";
    case Operation::Multiply: return "MUL";
    case Operation::Divide: return "DIV";
    case Operation::Modulo: return "MOD";
    case Operation::And: return "AND";
    case Operation::Or: return "OR";
    case Operation::Xor: return "XOR";
    case Operation::ShiftLeft: return "SHL";
    case Operation::ShiftRight: return "SHR";
    case Operation::ToBcd: return "BCD";
    case Operation::FromBcd: return "BIN";
    case Operation::Increment: return "INC";
    case Operation::Decrement: return "DEC";
    case Operation::IncrementBelow: return "INC_BELOW";
    case Operation::Load: return "LOAD";
    case Operation::Store: return "STORE";
    case Operation::RealCopy: return "REAL_COPY";
    case Operation::RealAdd: return "REAL_ADD";
    case Operation::RealSubtract: return "REAL_SUBTRACT";
    case Operation::RealMultiply: return "REAL_MULTIPLY";
    case Operation::RealDivide: return "REAL_DIVIDE";
    case Operation::RealRank: return "REAL_RANK";
    case Operation::ToReal: return "TO_REAL";
    case Operation::FromReal: return "FROM_REAL";
    case Operation::SendByte: return "SEND_BYTE";
    case Operation::SendNumber: return "SEND_NUMBER";
    }
    Q_UNREACHABLE();
}

struct IrPrinter {
    const IrProgram& program;

    QString of(Access access) const {
        return program.variables[access.variable].name +
               (access.bit < 0 ? QString() : '.' + QString::number(access.bit));
    }

    QString of(Value value) const {
        return value.isConstant() ? QString::number(value.constant) : of(Access{value.variable});
    }

    QString of(const Condition& c) const {
        QStringList terms;
        switch (c.kind) {
        case Condition::Kind::True: return c.negated ? "0" : "1";
        case Condition::Kind::Bit: return (c.negated ? "!" : "") + of(c.bit);
        case Condition::Kind::Equal: return of(c.a) + (c.negated ? " != " : " == ") + of(c.b);
        case Condition::Kind::Less: return of(c.a) + (c.negated ? " >= " : " < ") + of(c.b);
        case Condition::Kind::Mask:
            return "mask(" + of(c.bit) + ", " + of(c.a) + (c.negated ? ") != " : ") == ") + of(c.b);
        case Condition::Kind::All: break;
        }
        for (const Condition& term : c.terms)
            terms << of(c.negated ? !term : term);
        return '(' + terms.join(c.negated ? " | " : " & ") + ')';
    }

    QString of(const Statement& s) const {
        switch (s.kind) {
        case Statement::Kind::Assign: return of(s.target) + " = " + of(s.condition);
        case Statement::Kind::If:
            return "if " + of(s.condition) + " {" + of(s.then) +
                   (s.otherwise.empty() ? QString() : "} else {" + of(s.otherwise)) + '}';
        case Statement::Kind::CountDown: return "countdown " + of(s.target) + " {" + of(s.then) + '}';
        case Statement::Kind::Compute: break;
        }
        if (s.operation == Operation::Copy)
            return of(s.target) + " = " + of(s.a);
        return of(s.target) + " = " + nameOfOperation(s.operation) + (s.errorFlag == noVariable ? "(" : "?(") +
               of(s.a) + ", " + of(s.b) + ')';
    }

    QString of(const Block& block) const {
        QStringList statements;
        for (const Statement& statement : block)
            statements << of(statement);
        return statements.join("; ");
    }
};

} // namespace

QString toString(const Block& block, const IrProgram& program) {
    return IrPrinter{program}.of(block);
}

} // namespace rb::ir
