#include "runtime/sources/face_source.h"

#include <QTimer>

namespace rb {

/// The half that lives on the comms thread.
class FaceSource::Inside : public QObject {
public:
    Inside(FaceSource& outside, DisplayServer* shared, const LinkSettings& settings, int station)
        : m_server(shared ? shared : new DisplayServer(settings, this)), m_station(station), m_listens(!shared) {
        connect(&m_looking, &QTimer::timeout, this, [this, &outside] {
            deliver(&outside, [&outside, seen = look()] {
                outside.m_seen = seen;
                Q_EMIT outside.updated();
            });
        });
        m_looking.start(40);
        if (!m_listens)
            return;
        connect(m_server, &DisplayServer::ready, this, [this] { m_fault.reset(); });
        connect(m_server, &DisplayServer::failed, this, [this](const Text& reason) {
            m_fault = reason;
            QTimer::singleShot(1000, m_server, &DisplayServer::listen);
        });
        m_server->listen();
    }

    VirtualDisplay* display() const { return m_server ? m_server->bank().display(m_station) : nullptr; }

private:
    Seen look() const {
        if (!display())
            return {{}, {}, deviceIsGone()};
        const FaceState face = display()->look();
        const Text waiting = m_listens && !m_server->hasLine()
                                 ? Text::tr("Waiting for a host at %1.").arg(m_server->settings().endpoint)
                                 : Text();
        return {display()->memory(), face, m_fault.value_or(waiting)};
    }

    QPointer<DisplayServer> m_server;
    int m_station;
    bool m_listens;
    std::optional<Text> m_fault;
    QTimer m_looking;
};

FaceSource::FaceSource(CommsThread& thread, LinkSession& link, int station, const PanelDesign& panel, WriteGate& gate)
    : Source({link.settings().name, station}, gate), m_profile(profileOf(link.settings())), m_thread(thread),
      m_link(&link), m_seen{{}, {panel.startScreen}, Text::tr("The link is not connected.")} {
    const auto start = [this, settings = link.settings(), station](DisplayServer* shared) {
        m_inside = std::make_unique<Inside>(*this, shared, settings, station);
    };
    if (link.isVirtual())
        link.withVirtualDisplays([start](DisplayServer& shared) { start(&shared); });
    else
        thread.post([start] { start(nullptr); });
    setScreens(panel.screenNumbers());
    FaceSource::showScreen(panel.startScreen);
}

FaceSource::~FaceSource() {
    m_thread.postAndWait([this] { m_inside.reset(); });
}

void FaceSource::operate(const std::function<void(VirtualDisplay&)>& work) {
    m_thread.post([this, work] {
        if (VirtualDisplay* display = m_inside->display())
            work(*display);
    });
}

Text FaceSource::trouble() const {
    return m_link && m_link->isVirtual() && !m_link->isPlugged() ? Text::tr("The link is not connected.")
                                                                 : m_seen.trouble;
}

Sample FaceSource::read(Footprint footprint) const {
    Words words = m_seen.memory.mid(footprint.address, footprint.words);
    if (footprint.isBit() && !words.isEmpty())
        words[0] = words[0] >> footprint.bit & 1;
    return {words, trouble().isEmpty() ? Quality::Good : Quality::Stale, 0, trouble()};
}

void FaceSource::put(Footprint footprint, const Words& words) {
    operate([footprint, words](VirtualDisplay& display) {
        for (int i = 0; i < words.size(); ++i) {
            const int address = footprint.address + i;
            quint16 word = words[i];
            if (footprint.isBit())
                word = quint16((display.word(address) & ~(1 << footprint.bit)) | word << footprint.bit);
            display.writeFromScreen(address, word);
        }
    });
}

void FaceSource::writeValue(Footprint footprint, const Words& words, const Held& done) {
    put(footprint, words);
    done({}, true);
}

void FaceSource::turnOff(Footprint bit, const Done& done) {
    put(bit, {0});
    done({});
}

void FaceSource::writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& /*control*/) {
    for (const WordBlock& block : blocks)
        put({block.address}, block.words);
    done({});
}

void FaceSource::setScreens(const QSet<int>& screens) {
    operate([screens](VirtualDisplay& display) { display.setScreens(screens); });
}

void FaceSource::showScreen(int number) {
    operate([number](VirtualDisplay& display) { display.showScreen(number); });
}

void FaceSource::showWindow(int number, QPoint at) {
    operate([number, at](VirtualDisplay& display) { display.showWindow(number, at); });
}

void FaceSource::switched(int number, bool on) {
    operate([number, on](VirtualDisplay& display) { display.pressSwitch(number, on); });
}

void FaceSource::entered(bool accepted) {
    operate([accepted](VirtualDisplay& display) { display.enterOnKeypad(accepted); });
}

void FaceSource::wake() {
    operate([](VirtualDisplay& display) { display.wake(); });
}

} // namespace rb
