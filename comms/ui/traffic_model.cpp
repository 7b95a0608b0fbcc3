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
        return frame.direction == Direction::Sent       ? "→ " + tr("sent")
               : frame.direction == Direction::Received ? "← " + tr("received")
                                                        : "· " + tr("heard");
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

void TrafficModel::append(const LinkSettings& link, const QList<TrafficFrame>& frames) {
    const auto shared = std::make_shared<const LinkSettings>(link);
    std::vector<qint64> added;
    for (const TrafficFrame& frame : frames) {
        m_bytes += frame.bytes.size();
        m_entries.push_back({frame, shared});
        if (passes(m_entries.back()))
            added.push_back(m_dropped + qint64(m_entries.size()) - 1);
    }
    if (!added.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + int(added.size()) - 1);
        m_shown.insert(m_shown.end(), added.begin(), added.end());
        endInsertRows();
    }
    dropOldest();
}

void TrafficModel::dropOldest() {
    qsizetype gone = 0;
    for (; qsizetype(m_entries.size()) - gone > mostFrames || m_bytes > mostBytes; ++gone)
        m_bytes -= m_entries[gone].frame.bytes.size();
    if (const auto kept = std::lower_bound(m_shown.begin(), m_shown.end(), m_dropped + gone); kept != m_shown.begin()) {
        beginRemoveRows({}, 0, int(kept - m_shown.begin()) - 1);
        m_shown.erase(m_shown.begin(), kept);
        endRemoveRows();
    }
    m_entries.erase(m_entries.begin(), m_entries.begin() + gone);
    m_dropped += gone;
}

void TrafficModel::clear() {
    beginResetModel();
    m_entries.clear();
    m_shown.clear();
    m_bytes = 0;
    endResetModel();
}

void TrafficModel::setFilter(const QString& text, bool faultsOnly) {
    beginResetModel();
    m_filter = text;
    m_faultsOnly = faultsOnly;
    m_shown.clear();
    for (size_t i = 0; i < m_entries.size(); ++i)
        if (passes(m_entries[i]))
            m_shown.push_back(m_dropped + qint64(i));
    endResetModel();
}

Capture TrafficModel::capture(const QString& link) const {
    const auto latest =
        std::find_if(m_entries.rbegin(), m_entries.rend(), [&](const Entry& each) { return each.link->name == link; });
    Capture saved{m_entries.empty() ? LinkSettings() : *(latest == m_entries.rend() ? m_entries.back() : *latest).link,
                  {}};
    for (const Entry& entry : m_entries)
        if (entry.link->name == saved.settings.name)
            saved.chunks << entry.frame;
    return saved;
}

QVariant TrafficModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Entry& entry = m_entries[m_shown[index.row()] - m_dropped];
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
