#include "comms/protocol/line_analyzer.h"
#include "core/screens/object_kinds.h"
#include "tests/app/rig.h"
#include "tests/bench/bench.h"

#include <malloc.h>

#include <cmath>

namespace rb::bench {
namespace {

/// A host and a virtual GP in normal mode, at 19200 8E1.
struct Polled {
    DisplayServer display{{}};
    Link link{{}, display.plugIn()};
    Poller poller{link};

    Polled(const QList<WordBlock>& wanted, bool paced) {
        display.setMisbehaviour({.paced = paced});
        link.open();
        QCoreApplication::processEvents();
        poller.setWanted({{noStation, wanted}});
    }

    /// The mean milliseconds of so many cycles.
    double run(int cycles) {
        QEventLoop loop;
        int left = cycles;
        QObject::connect(&poller, &Poller::cycleDone, &loop, [&] {
            if (--left > 0)
                return;
            poller.stop();
            loop.quit();
        });
        poller.start();
        return medianMs(1, [&](int) { loop.exec(); }) / cycles;
    }
};

void measurePolling() {
    QRandomGenerator random(1);
    std::set<int> addresses;
    while (addresses.size() < 50)
        addresses.insert(100 + random.bounded(300));
    // A request and its reply take 14 bytes and 4 a word, so each gap is either read through or costs a request.
    QList<WordBlock> wanted;
    int fewestBytes = 0;
    for (const int address : addresses) {
        fewestBytes += 4 + (wanted.isEmpty() ? 14 : std::min(14, 4 * (address - wanted.last().end())));
        wanted << WordBlock{address, 1};
    }
    Polled polled(wanted, true);
    polled.run(2);
    const double cycleMs = polled.run(12);
    const double singlyMs = medianMs(3, [&](int) {
        QEventLoop loop;
        readWords(polled.link, noStation, wanted, [&](const auto&) { loop.quit(); });
        loop.exec();
    });
    atMost("50 scattered words: a poll cycle (ms)", cycleMs);
    atLeast("50 scattered words: of the best possible rate (%)",
            100 * fewestBytes * LinkSettings().characterUs() / 1000 / cycleMs, 95);
    atLeast("50 scattered words: gain over one request a word", singlyMs / cycleMs, 1);
}

void measureEndurance() {
    Polled polled({{2038, 1}}, false);
    LineAnalyzer analyzer({});
    Workspace workspace;
    TrafficView traffic(workspace);
    QList<TrafficFrame> frames;
    QObject::connect(&polled.link, &Link::traffic, [&](const TrafficChunk& chunk) {
        if ((frames << analyzer.feed(chunk)).size() >= 400)
            workspace.traffic.append({}, std::exchange(frames, {}));
    });
    const auto heapMb = [] { return double(mallinfo2().uordblks + mallinfo2().hblkhd) / 1e6; };
    polled.run(200'000);
    const double early = heapMb();
    polled.run(800'000);
    atMost("Heap growth from 200,000 to 1,000,000 poll cycles (MB)", heapMb() - early, 1);
}

class PaintCounter : public QObject {
public:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
    int paints = 0;
};

void measureWatching() {
    constexpr int words = 5000, seconds = 8;
    test::Rig rig;
    rig.change([](Project& project) {
        project.watchLists[0].items.clear();
        for (int i = 0; i < words; ++i)
            project.watchLists[0].items << WatchItem{QString::number(3000 + i)};
    });
    rig.link().setMisbehaviour({});
    rig.link().withVirtualDisplays([](DisplayServer& server) {
        auto* timer = new QTimer(&server);
        QObject::connect(timer, &QTimer::timeout, [display = server.bank().display(noStation)] {
            for (int i = 0; i < words; ++i)
                display->setWord(3000 + i, display->word(3000 + i) + 1 + i);
        });
        timer->start(5);
    });
    rig.trigger("connect");
    rig.panes.reveal(rig.panes.watch);
    QTest::qWait(500);
    PaintCounter counter;
    rig.panes.watch->findChild<GridView*>()->viewport()->installEventFilter(&counter);
    QElapsedTimer gap;
    double stallMs = 0;
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] { stallMs = std::max(stallMs, double(gap.restart())); });
    QEventLoop loop;
    QTimer::singleShot(seconds * 1000, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    gap.start();
    pulse.start(1);
    loop.exec();
    atMost("5,000 changing words: longest stall (ms)", stallMs, 50);
    atMost("5,000 changing words: repaints a second", double(counter.paints) / seconds, 25);
}

void measureTrend() {
    constexpr qint64 points = 1'000'000, step = 40;
    QRandomGenerator random(2);
    QList<Pen> pens;
    for (int pen = 0; pen < 8; ++pen) {
        pens << Pen{QString::number(pen)};
        for (qint64 i = 0; i < points; ++i)
            pens.last().trace->add(i * step, 100 * pen + 300 * std::sin(double(i) / (9000 + 3000 * pen)) +
                                                 80 * random.generateDouble());
    }
    TrendPlot plot;
    plot.setPens(pens);
    plot.resize(1366, 600);
    plot.show();
    const double frameMs = medianMs(101, [&](int frame) {
        plot.setSpan({frame * points * step / 1000, (frame + 900) * points * step / 1000});
        plot.redraw();
        QCoreApplication::processEvents();
    });
    atLeast("Trend of 8 x 1,000,000 points: frames a second, panning", 1000 / frameMs, 30);
}

} // namespace

void measureMonitor() {
    measurePolling();
    measureWatching();
    measureTrend();
    measureEndurance();
}

/// Every kind of object in turn, each on a word of its own that changes before each frame.
void measurePanel() {
    constexpr int objects = 500;
    Project project = newProject();
    project.panel = {1024, 768};
    Screen& screen = project.panel.screens.emplace_back();
    for (int i = 0; i < objects; ++i) {
        ScreenObject& object = screen.objects.emplace_back(newObject(ObjectKind(i % objectKinds().size())));
        object.setRect({i % 20 * 51, i / 20 * 30, 50, 29});
        object.binding = 'D' + QString::number(i) + (infoOf(object.kind).binds == KindInfo::Binds::Bit ? ".0" : "");
        object.fontSize = 10;
        object.text = {{"No " + QString::number(i)}};
    }
    Workspace workspace;
    workspace.editor.replace(project, false);
    test::must(workspace.panel.start());
    workspace.simulator.setRunning(false);
    PanelView view(workspace.panel.engine());
    view.resize(1024, 768);
    view.show();
    QCoreApplication::processEvents();
    atMost("500 objects: read every value and repaint the screen (ms)",
           medianMs(101,
                    [&](int frame) {
                        QSignalBlocker quiet(workspace.simulator);
                        for (int i = 0; i < objects; ++i)
                            test::must(workspace.simulator.setValue(Operand::of(Area::Word, i), (frame * 7 + i) % 101));
                        quiet.unblock();
                        Q_EMIT workspace.simulator.updated();
                        view.update();
                        QCoreApplication::processEvents();
                    }),
           16);
}

} // namespace rb::bench
