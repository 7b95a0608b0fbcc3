#include "editor/ladder/single_keys.h"

#include "core/base/spelling.h"
#include "core/ladder/il_line.h"

#include <algorithm>

namespace rb {
namespace {

bool isThai(QChar c) {
    return c.script() == QChar::Script_Thai;
}

bool readsAsKeyAndNewName(QChar key, const QString& rest) {
    const QChar next = rest.front();
    if (next.isDigit()) // S1 and R100 are names, and c320 is on its way to an address.
        return next == '0' || (key.isLower() && rest.size() >= 3 && rest[2].isDigit());
    if (next.isLetter() && next.script() != key.script())
        return true;
    return next == '#' || next == '?' || (key.isLower() && next.isUpper());
}

} // namespace

const Instruction* instructionOfKey(const QString& text) {
    // What the keys give on a Thai (Kedmanee) keyboard.
    static const QString thai = "แฝยดนหพะาท๙๕ชฒฬข", latin = "c/pfosrtkm+*=<>-";
    if (text.isEmpty())
        return nullptr;
    const qsizetype position = thai.indexOf(text.front());
    const QString key = position >= 0 ? latin.mid(position, 1) : plainSpelling(text.left(1));
    const auto& all = instructions();
    const auto keyed = std::find_if(all.begin(), all.end(), [&](const Instruction& each) {
        return each.key != 0 && key.toUpper() == QChar(each.key);
    });
    return keyed == all.end() ? nullptr : &*keyed;
}

const Instruction* instructionMeantByKey(const QString& text, const TagIndex& tags) {
    const Instruction* keyed = instructionOfKey(text);
    if (!keyed)
        return nullptr;
    const QStringList words = text.simplified().split(' ');
    const QString &word = words.first(), rest = word.mid(1);
    const bool isAlone = words.size() == 1;
    if (isAlone && tags.find(word) >= 0)
        return nullptr;
    if (rest.isEmpty())
        return keyed;
    if (isIlKeyword(word.section(';', 0, 0)) || keyed->params.isEmpty())
        return nullptr;
    const QChar key = isThai(word.front()) ? word.front() : plainSpelling(word).front();
    if (!key.isLetter() && !isThai(key))
        return keyed;
    // Stop is a name even where there is a tag called Top, and M1000 is a relay, since MOV needs two operands.
    const bool looksLikeWord = key.isUpper() && rest.front().isLower();
    if (isAlone && (looksLikeWord || (keyed->params.size() > 1 && tags.resolve(word))))
        return nullptr;
    if (tags.resolve(rest))
        return keyed;
    if (!isAlone)
        return words.size() == keyed->params.size() || readsAsKeyAndNewName(key, plainSpelling(rest)) ? keyed : nullptr;
    return !tags.resolve(word) && readsAsKeyAndNewName(key, plainSpelling(rest)) ? keyed : nullptr;
}

} // namespace rb
