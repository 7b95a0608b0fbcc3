#include "editor/blocks/block_library.h"

#include "core/base/language.h"
#include "core/base/spelling.h"
#include "core/formats/remarks.h"
#include "core/ladder/block_copying.h"

#include <QDir>

#include <map>

namespace rb {

const QList<QList<FunctionBlock>>& blockLibrary() {
    static std::map<QString, QList<QList<FunctionBlock>>> byLanguage;
    const auto [entries, isNew] = byLanguage.try_emplace(currentLanguage());
    for (const QFileInfo& file :
         isNew ? QDir(libraryFolder).entryInfoList({"*." + projectSuffix}, QDir::Files, QDir::Name) : QFileInfoList())
        if (const auto loaded = openBuiltInProject(libraryFolder, file.completeBaseName()))
            entries->second << blockWithCallees(loaded->project.ladder.blocks, 0);
    return entries->second;
}

QList<FunctionBlock> libraryEntry(const QString& name) {
    for (const QList<FunctionBlock>& entry : blockLibrary())
        if (nameKey(entry.first().name) == nameKey(name))
            return entry;
    return {};
}

QList<FunctionBlock> withLibraryBlocks(QList<FunctionBlock> blocks, const QList<Rung>& rungs) {
    for (const CallSite& call : callsIn(rungs))
        if (QList<Rung> none; findBlock(blocks, call.block) < 0)
            addBlocks(blocks, libraryEntry(call.block), none);
    return blocks;
}

} // namespace rb
