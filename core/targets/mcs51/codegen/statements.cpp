#include "core/targets/mcs51/codegen/statements.h"

#include "core/targets/mcs51/codegen/computations.h"
#include "core/targets/mcs51/codegen/conditions.h"

namespace rb::mcs51 {
namespace {

bool endsWithTest(const Block& block) {
    return !block.empty() &&
           (block.back().kind == Statement::Kind::If || block.back().kind == Statement::Kind::CountDown);
}

void writeIf(const Statement& s, MemoryAccess& memory) {
    Code& code = memory.code;
    // The first side pays for a jump over the second, unless it mostly leaves early by a test of its own.
    const bool swapped = s.then.empty() || (endsWithTest(s.otherwise) && !endsWithTest(s.then));
    const QString second = code.newLabel(), done = code.newLabel();
    Conditions(memory).jumpIf(swapped ? s.condition : !s.condition, second);
    writeBlock(swapped ? s.otherwise : s.then, memory);
    code << "sjmp " + done;
    code.place(second);
    writeBlock(swapped ? s.then : s.otherwise, memory);
    code.place(done);
}

void writeCountDown(const Statement& s, MemoryAccess& memory) {
    Code& code = memory.code;
    const QString running = code.newLabel();
    for (int byte = 0; byte < memory.bytesOf(s.a); ++byte) {
        if (const QString near = memory.nearByte(s.a, byte); !near.isEmpty()) {
            code << "djnz " + near + ", " + running;
            continue;
        }
        memory.load(s.a, byte);
        code << "dec a";
        memory.store(s.target.variable, byte);
        code << "jnz " + running;
    }
    writeBlock(s.then, memory);
    code.place(running);
}

} // namespace

void writeBlock(const Block& block, MemoryAccess& memory) {
    for (const Statement& statement : block) {
        switch (statement.kind) {
        case Statement::Kind::Assign: Conditions(memory).assign(statement.target, statement.condition); break;
        case Statement::Kind::If: writeIf(statement, memory); break;
        case Statement::Kind::Compute: Computations(memory).write(statement); break;
        case Statement::Kind::CountDown: writeCountDown(statement, memory); break;
        }
    }
}

} // namespace rb::mcs51
