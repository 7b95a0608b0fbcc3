#include "core/targets/mcs51/assembly/opcodes.h"

#include <QHash>
#include <QSet>

namespace rb::mcs51 {
namespace {

struct OpcodeRow {
    int code;
    const char* form; ///< "*" stands for @r0, @r1 and r0 to r7, in the ten codes from this one.
    int cycles;
};

// clang-format off
constexpr OpcodeRow opcodeRows[] = {
    {0x00, "nop", 1},            {0x02, "ljmp addr16", 2},   {0x03, "rr a", 1},          {0x04, "inc a", 1},
    {0x05, "inc direct", 1},     {0x06, "inc *", 1},         {0x10, "jbc bit rel", 2},   {0x12, "lcall addr16", 2},
    {0x13, "rrc a", 1},          {0x14, "dec a", 1},         {0x15, "dec direct", 1},    {0x16, "dec *", 1},
    {0x20, "jb bit rel", 2},     {0x22, "ret", 2},           {0x23, "rl a", 1},          {0x24, "add a #", 1},
    {0x25, "add a direct", 1},   {0x26, "add a *", 1},       {0x30, "jnb bit rel", 2},   {0x32, "reti", 2},
    {0x33, "rlc a", 1},          {0x34, "addc a #", 1},      {0x35, "addc a direct", 1}, {0x36, "addc a *", 1},
    {0x40, "jc rel", 2},         {0x42, "orl direct a", 1},  {0x43, "orl direct #", 2},  {0x44, "orl a #", 1},
    {0x45, "orl a direct", 1},   {0x46, "orl a *", 1},       {0x50, "jnc rel", 2},       {0x52, "anl direct a", 1},
    {0x53, "anl direct #", 2},   {0x54, "anl a #", 1},       {0x55, "anl a direct", 1},  {0x56, "anl a *", 1},
    {0x60, "jz rel", 2},         {0x62, "xrl direct a", 1},  {0x63, "xrl direct #", 2},  {0x64, "xrl a #", 1},
    {0x65, "xrl a direct", 1},   {0x66, "xrl a *", 1},       {0x70, "jnz rel", 2},       {0x72, "orl c bit", 2},
    {0x73, "jmp @a+dptr", 2},    {0x74, "mov a #", 1},       {0x75, "mov direct #", 2},  {0x76, "mov * #", 1},
    {0x80, "sjmp rel", 2},       {0x82, "anl c bit", 2},     {0x83, "movc a @a+pc", 2},  {0x84, "div ab", 4},
    {0x85, "mov direct direct", 2}, {0x86, "mov direct *", 2}, {0x90, "mov dptr ##", 2}, {0x92, "mov bit c", 2},
    {0x93, "movc a @a+dptr", 2}, {0x94, "subb a #", 1},      {0x95, "subb a direct", 1}, {0x96, "subb a *", 1},
    {0xA0, "orl c /bit", 2},     {0xA2, "mov c bit", 1},     {0xA3, "inc dptr", 2},      {0xA4, "mul ab", 4},
    {0xA6, "mov * direct", 2},   {0xB0, "anl c /bit", 2},    {0xB2, "cpl bit", 1},       {0xB3, "cpl c", 1},
    {0xB4, "cjne a # rel", 2},   {0xB5, "cjne a direct rel", 2}, {0xB6, "cjne * # rel", 2}, {0xC0, "push direct", 2},
    {0xC2, "clr bit", 1},        {0xC3, "clr c", 1},         {0xC4, "swap a", 1},        {0xC5, "xch a direct", 1},
    {0xC6, "xch a *", 1},        {0xD0, "pop direct", 2},    {0xD2, "setb bit", 1},      {0xD3, "setb c", 1},
    {0xD4, "da a", 1},           {0xD5, "djnz direct rel", 2}, {0xD6, "djnz * rel", 2},  {0xD6, "xchd a @r0", 1},
    {0xD7, "xchd a @r1", 1},     {0xE0, "movx a @dptr", 2},  {0xE2, "movx a @r0", 2},    {0xE3, "movx a @r1", 2},
    {0xE4, "clr a", 1},          {0xE5, "mov a direct", 1},  {0xE6, "mov a *", 1},       {0xF0, "movx @dptr a", 2},
    {0xF2, "movx @r0 a", 2},     {0xF3, "movx @r1 a", 2},    {0xF4, "cpl a", 1},         {0xF5, "mov direct a", 1},
    {0xF6, "mov * a", 1},
};
// clang-format on

bool isRegisterName(const QString& operand) {
    static const QSet<QString> names = {"a", "ab", "c", "dptr", "r0", "r1", "r2", "r3", "r4", "r5", "r6", "r7"};
    return operand.startsWith('@') || names.contains(operand);
}

/// What is the same in an instruction as written and in its row of the table.
QString shapeOf(const QString& mnemonic, const QStringList& operands) {
    QString shape = mnemonic;
    for (const QString& operand : operands)
        shape += ' ' + (isRegisterName(operand)                              ? operand
                        : operand.startsWith('#') || operand.startsWith('/') ? operand.left(1)
                                                                             : "x");
    return shape;
}

Opcode makeOpcode(int code, const QString& form, int cycles) {
    Opcode opcode{form.section(' ', 0, 0), form.split(' ').mid(1), code, 1, cycles};
    for (const QString& operand : opcode.operands)
        opcode.bytes += isRegisterName(operand) ? 0 : operand == "##" || operand == "addr16" ? 2 : 1;
    return opcode;
}

} // namespace

const std::array<Opcode, 256>& opcodes() {
    static const auto table = [] {
        std::array<Opcode, 256> all;
        for (const OpcodeRow& row : opcodeRows) {
            const QString form = row.form;
            for (int i = 0; i < (form.contains('*') ? 10 : 1); ++i)
                all.at(row.code + i) = makeOpcode(
                    row.code + i,
                    QString(form).replace('*', i < 2 ? "@r" + QString::number(i) : 'r' + QString::number(i - 2)),
                    row.cycles);
        }
        for (int code = 0xF1; code > 0; code -= 0x10)
            all.at(code) = makeOpcode(code, (code & 0x10) != 0 ? "acall addr11" : "ajmp addr11", 2);
        return all;
    }();
    return table;
}

const Opcode* findOpcode(const QString& mnemonic, const QStringList& arguments) {
    static const auto byShape = [] {
        QHash<QString, const Opcode*> index;
        for (const Opcode& opcode : opcodes())
            if (const QString shape = shapeOf(opcode.mnemonic, opcode.operands);
                !shape.isEmpty() && !index.contains(shape))
                index.insert(shape, &opcode);
        return index;
    }();
    return byShape.value(shapeOf(mnemonic, arguments));
}

} // namespace rb::mcs51
