#pragma once

#include "runtime/sources/transfer.h"
#include "ui/banner.h"
#include "ui/grid_view.h"

#include <QDialog>

namespace rb {

/// Shows how values differ from the device, and sends them only when told to.
class TransferDialog : public QDialog {
    Q_OBJECT
public:
    /// It starts comparing at once, and deletes itself when closed. The notes stay in view below the table.
    TransferDialog(const QString& title, Source& source, const QList<Transfer::Line>& lines, QWidget* parent,
                   const QList<Text>& notes = {});

    /// While it works, this cancels and stays open, so that the outcome is seen.
    void reject() override;

private:
    /// What the device is known to hold.
    enum class Known { Nothing, WhatWasFound, WhatWasWanted };

    QString heldText(const Transfer::Line& line) const;
    void showOutcome(const Result<void>& outcome);
    void begin(const QString& doing);
    void end(Tone tone, const QString& text, bool maySend);
    void offerToSend(bool maySend);

    QPointer<Source> m_source;
    Transfer m_transfer;
    QString m_doing;
    Known m_known = Known::Nothing;
    Banner* m_banner;
    GridModel* m_model;
    QPushButton *m_send, *m_again, *m_allow;
};

} // namespace rb
