#include "core/devices/data_source.h"

namespace rb {

void Feed::follow(DataSource* source, const QList<Footprint>& footprints) {
    if (source != m_source || !source) {
        m_token = std::make_unique<QObject>();
        m_source = source;
        if (source)
            connect(source, &DataSource::updated, m_token.get(), [this] { Q_EMIT updated(); });
    }
    if (source)
        source->show(m_token.get(), footprints);
}

} // namespace rb
