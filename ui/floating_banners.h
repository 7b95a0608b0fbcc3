#pragma once

#include "ui/banner.h"

#include <QPointer>

namespace rb {

/// Floats banners over the lower edge of a widget, so that nothing in it moves as they come and go. They keep clear of
/// those that float over a widget around it.
class FloatingBanners : public QObject {
    Q_OBJECT

public:
    /// It belongs to `host`. The last banner is the lowest.
    FloatingBanners(QWidget* host, const QList<Banner*>& banners);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    int lowestFreeY(int left, int right) const;
    void place();

    QWidget* m_host;
    QList<QPointer<Banner>> m_banners;
    bool m_placing = false;
};

inline void floatOver(QWidget* host, const QList<Banner*>& banners) {
    new FloatingBanners(host, banners);
}

} // namespace rb
