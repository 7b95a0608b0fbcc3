#pragma once

#include "runtime/history/traffic_log.h"

#include <QAbstractTableModel>

#include <deque>

namespace rb {

/// The traffic through a filter.
class TrafficModel : public QAbstractTableModel {
    Q_OBJECT

public:
    TrafficModel(const TrafficLog& log, QObject* parent);

    /// Keeps the frames whose link, bytes or meaning have the text, and with `faultsOnly` that are faulty.
    void setFilter(const QString& text, bool faultsOnly);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_shown.size()); }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 5; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    using Entry = TrafficLog::Entry;

    bool passes(const Entry& entry) const;
    static QString textOf(const Entry& entry, int column);
    std::vector<qint64> passingFrom(qint64 first) const;
    void addRows(qint64 from);
    void dropRows(qint64 upTo);

    const TrafficLog& m_log;
    std::deque<qint64> m_shown; ///< Positions in the log.
    QString m_filter;
    bool m_faultsOnly = false;
};

} // namespace rb
