#pragma once

#include "core/devices/profile.h"

#include <QObject>
#include <QPointer>

namespace rb {

/// The last that is known of a value.
struct Sample {
    Words words; ///< Empty if it was never read. A bit is 0 or 1.
    Quality quality = Quality::Stale;
    qint64 ageMs = 0; ///< Since the words were read.
    Text problem;

    bool isLive() const { return quality == Quality::Good && !words.isEmpty(); }
};

/// The memory of a display, of whatever runs the ladder, or of a recording.
class DataSource : public QObject {
    Q_OBJECT
public:
    using Done = std::function<void(const Result<void>&)>;
    /// A write that failed may have happened all the same.
    using Held = std::function<void(const Result<void>&, bool mayBeOn)>;

    explicit DataSource(DeviceId id) : m_id(std::move(id)) {}

    const DeviceId& id() const { return m_id; }
    virtual const Profile& profile() const = 0;

    /// Replaces what `view` wants to see, until it is destroyed.
    virtual void show(const QObject* view, const QList<Footprint>& footprints) = 0;
    virtual Sample read(Footprint footprint) const = 0;
    /// `done` is called once, unless the source goes first, and may be called before this returns.
    virtual void write(Footprint footprint, const Words& words, const Done& done) = 0;
    /// Turns a momentary switch's bit on.
    virtual void hold(Footprint bit, const Held& done) = 0;
    /// Turns it off again, and succeeds only once that is confirmed.
    virtual void letGo(Footprint bit, const Done& done) = 0;
    /// Why nothing is live now; empty if all is well.
    virtual Text trouble() const = 0;

Q_SIGNALS:
    /// At most 25 times a second while values change by themselves.
    void updated();
    /// From now on it stands for another device.
    void deviceChanged();

private:
    DeviceId m_id;
};

/// One view's subscription to a source.
class Feed : public QObject {
    Q_OBJECT
public:
    /// The source may be null.
    void follow(DataSource* source, const QList<Footprint>& footprints);
    Sample read(Footprint footprint) const { return m_source ? m_source->read(footprint) : Sample(); }

Q_SIGNALS:
    void updated();

private:
    QPointer<DataSource> m_source;
    std::unique_ptr<QObject> m_token;
};

} // namespace rb
