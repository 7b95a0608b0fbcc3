#pragma once

#include "ui/look.h"

#include <QFrame>
#include <QTimer>

class QProgressBar;
class QPushButton;

namespace rb {

/// A strip that tells of one thing without getting in the way. It hides while it has nothing to say.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    /// An empty text hides it. Good news goes by itself after half a minute.
    void say(Tone tone, const QString& text);
    /// Adds a button for the next step to what was just said. The banner goes when it is clicked.
    void offer(const QString& title, const std::function<void()>& step);
    /// Shows work in progress, with a Cancel button. With a total of zero its end is not known.
    void showProgress(const QString& text, int done, int total);
    QString text() const;

Q_SIGNALS:
    void cancelled();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_icon;
    QLabel* m_text;
    QProgressBar* m_progress;
    QPushButton* m_cancel;
    QPushButton* m_offer;
    std::function<void()> m_step;
    QWidget* m_close;
    Tone m_tone = Tone::Muted;
    QTimer m_fading;
};

} // namespace rb
