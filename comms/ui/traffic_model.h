#pragma once

#include "comms/protocol/capture_file.h"

#include <QAbstractTableModel>

#include <deque>

namespace rb {

/// The last frames of the links, or those of a capture, through a filter.
class TrafficModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr qsizetype mostFrames = 50'000;
    static constexpr qsizetype mostBytes = 16 << 20;

    using QAbstractTableModel::QAbstractTableModel;

    void append(const LinkSettings& link, const QList<TrafficFrame>& frames);
    void clear();
    /// Keeps the frames whose link, bytes or meaning have the text, and with `faultsOnly` that are faulty.
    void setFilter(const QString& text, bool faultsOnly);
    /// All frames of the link with this name, or if it has none, of the link of the latest frame.
    Capture capture(const QString& link) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_shown.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 5; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Entry {
        TrafficFrame frame;
        std::shared_ptr<const LinkSettings> link;
    };

    bool passes(const Entry& entry) const;
    static QString textOf(const Entry& entry, int column);
    void dropOldest();

    std::deque<Entry> m_entries;
    std::deque<qint64> m_shown; ///< Positions, counted from the first frame that there ever was.
    qint64 m_dropped = 0;
    qsizetype m_bytes = 0;
    QString m_filter;
    bool m_faultsOnly = false;
};

} // namespace rb
