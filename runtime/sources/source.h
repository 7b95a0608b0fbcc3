#pragma once

#include "comms/link/word_jobs.h"
#include "core/devices/data_source.h"

namespace rb {

/// Something that happened on a source.
struct Event {
    enum class Kind { Interrupt, Screen, Write, Link, Failure };

    qint64 timeMs = 0;
    Kind kind = Kind::Link;
    Text source;
    Text text;
};

class WriteGate;

/// A data source as the runtime has it. It also moves many words at once, and tells what happens. Each write to it
/// passes the gate.
class Source : public DataSource {
    Q_OBJECT
public:
    using Fetched = std::function<void(const Result<WordMap>&)>;

    Source(DeviceId id, WriteGate& gate) : DataSource(std::move(id)), m_gate(gate) {}

    void write(Footprint footprint, const Words& words, const Done& done) final;
    void hold(Footprint bit, const Held& done) final;
    void letGo(Footprint bit, const Done& done) final;
    /// Whether a write to it has been asked for, and has not ended.
    bool isPending(Footprint footprint) const;
    /// Writes, and reads back. A failure says exactly which words were written.
    void store(const QList<WordBlock>& blocks, const Done& done, const JobControl& control);
    /// Reads afresh. Words that have no value are left out.
    virtual void fetch(const QList<WordBlock>& blocks, const Fetched& done, const JobControl& control);

    /// Whether what fetch() gives may be from before a write that has ended.
    virtual bool fetchesLate() const { return false; }

    /// Whether a write would be refused only for want of "Allow writes".
    virtual bool needsPermission() const { return false; }
    virtual void allowWrites() {}

    /// For a log. It knows the names of what has no address.
    virtual QString nameOf(Footprint footprint) const { return profile().nameOf(footprint); }
    /// "live", "writing…", "stale, 12 s old", or why there is no value.
    virtual Text stateOf(Footprint footprint, const Sample& sample) const;
    /// Since 1970, for histories.
    virtual qint64 nowMs() const;

    /// Differs for each device that any source has stood for, so that no history runs on from one to another.
    int identity() const { return m_identity; }

    /// Whether the user has agreed to reads that may clear the device's words. It ends with the connection.
    bool mayClear() const { return m_mayClear; }
    void setMayClear(bool may);

Q_SIGNALS:
    void happened(rb::Event::Kind kind, const rb::Text& text);
    void consentChanged();
    /// The device may have restarted or been replaced, so what was read from it before says nothing about it now.
    void lapsed();

protected:
    void noteNewDevice();
    WriteGate& gate() { return m_gate; }

    // Only the gate calls these three.
    virtual void writeValue(Footprint footprint, const Words& words, const Held& done) = 0;
    /// Succeeds only once the bit has been read as off.
    virtual void turnOff(Footprint bit, const Done& done) = 0;
    virtual void writeBlocks(const QList<WordBlock>& blocks, const Done& done, const JobControl& control) = 0;

private:
    friend class WriteGate;

    WriteGate& m_gate;
    static inline int s_devices = 0;
    int m_identity = ++s_devices;
    bool m_mayClear = false;
};

/// What each view wants of a source, for as long as the view lives.
class Subscriptions : public QObject {
public:
    void set(const QObject* view, const QList<Footprint>& footprints);
    const QHash<const QObject*, QList<Footprint>>& all() const { return m_footprints; }

private:
    QHash<const QObject*, QList<Footprint>> m_footprints;
};

} // namespace rb
