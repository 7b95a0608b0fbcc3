#include "editor/ladder/ladder_mime.h"

#include "core/ladder/il_reader.h"
#include "core/project/project_file.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace rb {

Result<Ladder> ladderOnClipboard(const QList<Tag>& known, QStringList& doubts) {
    const QMimeData* data = QGuiApplication::clipboard()->mimeData();
    if (!data)
        return Ladder();
    const auto fromList = [&](const IlContents& each) {
        for (const Diagnostic& warning : each.warnings)
            doubts << sentenceOf(warning);
        return each.ladder;
    };
    const auto ladder =
        data->hasFormat(ladderMimeType)
            ? readProjectText(QString::fromUtf8(data->data(ladderMimeType))).map([](const LoadedProject& each) {
                  return each.project.ladder;
              })
            : readInstructionList(data->text(), known).map(fromList);
    if (!ladder)
        return fail(Text::tr("Nothing was pasted. %1").arg(sentenceOf(ladder.error().first())));
    return *ladder;
}

QString renamingNote(const RenamedBlock& block) {
    return Text::tr("This project has another block called %1, so this one is called %2.")
        .arg(block.from)
        .arg(block.to)
        .toString();
}

} // namespace rb
