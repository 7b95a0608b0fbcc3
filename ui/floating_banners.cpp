#include "ui/floating_banners.h"

#include <QEvent>
#include <QScopedValueRollback>

namespace rb {
namespace {

constexpr int bannerMargin = 10, bannerGap = 4, widestBanner = 760;

} // namespace

FloatingBanners::FloatingBanners(QWidget* host, const QList<Banner*>& banners) : QObject(host), m_host(host) {
    host->installEventFilter(this);
    for (Banner* banner : banners) {
        const bool hidden = banner->text().isEmpty();
        banner->setParent(host);
        banner->setHidden(hidden);
        banner->installEventFilter(this);
        m_banners << banner;
    }
}

bool FloatingBanners::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    const bool moves = watched == m_host ? type == QEvent::Resize || type == QEvent::Show
                                         : type == QEvent::ShowToParent || type == QEvent::HideToParent ||
                                               type == QEvent::LayoutRequest;
    if (moves && !m_placing)
        place();
    return false;
}

/// In the host's own terms.
int FloatingBanners::lowestFreeY(int left, int right) const {
    int y = m_host->height() - bannerMargin;
    for (const QWidget* inner = m_host; !inner->isWindow(); inner = inner->parentWidget()) {
        const QWidget* outer = inner->parentWidget();
        const auto* others = outer->findChild<FloatingBanners*>({}, Qt::FindDirectChildrenOnly);
        for (const Banner* banner : others ? others->m_banners : QList<QPointer<Banner>>()) {
            if (!banner || banner->isHidden())
                continue;
            const QRect taken(m_host->mapFrom(outer, banner->pos()), banner->size());
            if (taken.left() < right && taken.right() > left)
                y = std::min(y, taken.top() - bannerGap);
        }
    }
    return y;
}

void FloatingBanners::place() {
    const QScopedValueRollback placing(m_placing, true);
    const int width = std::clamp(m_host->width() - 2 * bannerMargin, 1, widestBanner);
    const int left = (m_host->width() - width) / 2;
    int bottom = lowestFreeY(left, left + width);
    for (auto each = m_banners.crbegin(); each != m_banners.crend(); ++each) {
        Banner* banner = *each;
        if (!banner || banner->isHidden())
            continue;
        const int height = std::min(banner->heightForWidth(width), m_host->height());
        banner->setGeometry(left, std::max(bottom - height, 0), width, height);
        banner->raise();
        bottom -= height + bannerGap;
    }
    for (FloatingBanners* inner : m_host->findChildren<FloatingBanners*>())
        if (!inner->m_placing && inner->m_host->isVisible())
            inner->place();
}

} // namespace rb
