#pragma once

#include "core/ladder/checker.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace rb {

/// Asks for the name of a call's instance, and for what each of its pins is given.
class PinDialog : public QDialog {
    Q_OBJECT

public:
    /// What exec() gives if the user would rather see the block itself.
    static constexpr int OpenBlock = Accepted + 1;

    PinDialog(const Element& call, const FunctionBlock& block, const Checker& checked, QWidget* parent);

    /// It may still have new names in it.
    Element call() const;
    /// With a fault, it stays open and says what that is.
    void done(int answer) override;

private:
    QWidget* makePins(const Element& call, const FunctionBlock& block, const Checker& checked);

    Result<void> checkInstance() const;
    Result<void> checkPin(const PinText& given) const;

    TagIndex m_tags;
    Element m_before;
    QLabel* m_fault;
    QLineEdit* m_instance;
    QList<std::pair<QString, QComboBox*>> m_pins;
};

} // namespace rb
