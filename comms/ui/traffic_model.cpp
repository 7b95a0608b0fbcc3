#include "comms/ui/traffic_model.h"

#include "comms/protocol/frame_text.h"
#include "ui/look.h"

#include <QDateTime>

namespace rb {
namespace {

enum TrafficColumn { TimeColumn, LinkColumn, WayColumn, BytesColumn, MeaningColumn };

constexpr qsizetype shownBytes = 400;

} // namespace

QString TrafficModel::textOf(const Entry& entry, int column) {
    const TrafficFrame& frame = entry.frame;
    switch (column) {
    case TimeColumn: return QDateTime::fromMSecsSinceEpoch(frame.timeMs).time().toString(Qt::ISODateWithMs);
    case LinkColumn: return entry.link->name;
    case WayColumn:
        if (frame.direction == Direction::Sent)
            return "→ " + tr("sent");
        return frame.direction == Direction::Received ? "← " + tr("received") : "· " + tr("heard");
    case BytesColumn:
        return (infoOf(entry.link->protocol).binary ? hexBytes : spelledBytes)(frame.bytes.left(shownBytes));
    default: return frame.meaning.toString();
    }
}

bool TrafficModel::passes(const Entry& entry) const {
    const auto has = [&](int column) { return textOf(entry, column).contains(m_filter, Qt::CaseInsensitive); };
    return (!m_faultsOnly || entry.frame.faulty) &&
           (m_filter.isEmpty() || has(MeaningColumn) || has(BytesColumn) || has(LinkColumn) || has(WayColumn));
}

TrafficModel::TrafficModel(const TrafficLog& log, QObject* parent) : QAbstractTableModel(parent), m_log(log) {
    connect(&log, &TrafficLog::added, this, &TrafficModel::addRows);
    connect(&log, &TrafficLog::dropping, this, &TrafficModel::dropRows);
    addRows(log.first());
}

std::vector<qint64> TrafficModel::passingFrom(qint64 first) const {
    std::vector<qint64> positions;
    for (qint64 position = first; position < m_log.end(); ++position)
        if (passes(m_log.at(position)))
            positions.push_back(position);
    return positions;
}

void TrafficModel::addRows(qint64 from) {
    const std::vector<qint64> added = passingFrom(from);
    if (added.empty())
        return;
    beginInsertRows({}, int(m_shown.size()), int(m_shown.size() + added.size()) - 1);
    m_shown.insert(m_shown.end(), added.begin(), added.end());
    endInsertRows();
}

void TrafficModel::dropRows(qint64 upTo) {
    const auto kept = std::lower_bound(m_shown.begin(), m_shown.end(), upTo);
    if (kept == m_shown.begin())
        return;
    beginRemoveRows({}, 0, int(kept - m_shown.begin()) - 1);
    m_shown.erase(m_shown.begin(), kept);
    endRemoveRows();
}

void TrafficModel::setFilter(const QString& text, bool faultsOnly) {
    beginResetModel();
    m_filter = text;
    m_faultsOnly = faultsOnly;
    const std::vector<qint64> passing = passingFrom(m_log.first());
    m_shown.assign(passing.begin(), passing.end());
    endResetModel();
}

QVariant TrafficModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Entry& entry = m_log.at(m_shown[index.row()]);
    if (role == Qt::DisplayRole)
        return textOf(entry, index.column());
    if (role == Qt::ToolTipRole)
        return plainToolTip(entry.frame.meaning.toString() + '\n' + hexBytes(entry.frame.bytes.left(shownBytes)));
    if (role == Qt::DecorationRole && entry.frame.faulty && index.column() == MeaningColumn)
        return iconOf(Severity::Error);
    return role == Qt::ForegroundRole && entry.frame.faulty ? colourOf(Tone::Error) : QVariant();
}

QVariant TrafficModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Time"), tr("Link"), tr("Direction"), tr("Bytes"), tr("Meaning")}.value(section);
}

} // namespace rb
