#include "app/gui/main_window.h"
#include "core/base/files.h"
#include "tests/bench/bench.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QScrollBar>
#include <QTemporaryDir>

#include <malloc.h>

namespace rb::bench {
namespace {

struct EditorFigures {
    double open, edit, insert, scroll, megabytes;
};

/// Commented two-row rungs of five elements, with a tag for every tenth.
Project largeProject(int rungs) {
    QString text;
    for (int i = 0; i < rungs / 10; ++i)
        text += QString("TAG Relay%1 M%1 \"a relay\"\n").arg(i);
    for (int i = 0; i < rungs; ++i)
        text += QString("; Step %1\nLD 320%2\nOR Relay%3\nAND NOT M%4\nAND > D%4 #%2\nSET Relay%3\n")
                    .arg(i)
                    .arg(i % 8)
                    .arg(i % (rungs / 10))
                    .arg(i % 4096);
    return test::projectFrom(text);
}

EditorFigures measureRungs(int rungs) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("large.rungbench");
    test::must(saveProject(largeProject(rungs), path));
    Workspace workspace;
    MainWindow window(workspace);
    window.resize(1366, 740);
    window.show();
    window.files().openExample("traffic-light");
    const auto repainted = [](const std::function<void(int)>& work) {
        return [work](int run) {
            work(run);
            for (int pass = 0; pass < 2; ++pass)
                QCoreApplication::processEvents();
        };
    };
    repainted([](int) {})(0);
    LadderView& view = window.panes().ladder->view();
    const size_t before = mallinfo2().uordblks + mallinfo2().hblkhd;
    EditorFigures figures{medianMs(5, repainted([&](int) {
                                       window.files().open(path);
                                       while (window.files().isLoading())
                                           QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                                   }))};
    figures.megabytes = double(mallinfo2().uordblks + mallinfo2().hblkhd - before) / 1e6;
    view.setCursor({rungs / 2, 0, 1});
    figures.edit = medianMs(101, repainted([&](int run) {
                                view.edits().enter(CellEditor::Entry::of({Op::Contact, {'M' + QString::number(run)}}),
                                                   LadderEdits::Way::Replacing);
                            }));
    figures.insert = medianMs(51, repainted([&](int) { view.edits().insertRung(false); }));
    figures.scroll = medianMs(
        101, repainted([&](int) { view.verticalScrollBar()->triggerAction(QAbstractSlider::SliderPageStepSub); }));
    return figures;
}

} // namespace

void measureEditor() {
    const EditorFigures small = measureRungs(1000), large = measureRungs(10'000);
    atMost("10,000 rungs: open, check and paint (ms)", large.open, 1000);
    atMost("10,000 rungs: change an element, check and paint (ms)", large.edit, 16);
    atMost("10,000 rungs: insert a rung, check and paint (ms)", large.insert, 16);
    atMost("10,000 rungs: scroll a page and paint (ms)", large.scroll, 16);
    atMost("10,000 rungs: heap (MB)", large.megabytes);
    atMost("10,000 against 1,000 rungs: time to open", large.open / small.open, 12);
    atMost("10,000 against 1,000 rungs: time to edit", large.edit / small.edit, 12);
    atMost("10,000 against 1,000 rungs: heap", large.megabytes / small.megabytes, 12);
}

/// 10,000 frames a second reach the view as 25 batches of 400.
void measureTraffic() {
    Workspace workspace;
    TrafficView view(workspace);
    view.resize(1050, 400);
    view.show();
    LineAnalyzer analyzer({});
    const auto batch = [&](int) {
        QList<TrafficFrame> frames;
        for (int i = 0; i < 200; ++i)
            frames << analyzer.feed({0, Direction::Sent, "\x1BR00C80003\r"})
                   << analyzer.feed({0, Direction::Received, test::frame("<ESC>A004900100F01<CR>")});
        workspace.traffic.append({}, frames);
        QCoreApplication::processEvents();
    };
    medianMs(130, batch); // Until the history is full.
    atMost("Traffic: explain, add and paint 400 frames (ms)", medianMs(101, batch), 40);
}

} // namespace rb::bench
