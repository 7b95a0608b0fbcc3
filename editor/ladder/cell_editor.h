#pragma once

#include "core/project/document.h"

#include <QFrame>

class QCompleter;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QStringListModel;

namespace rb {

/// The field in which an element is typed, on its cell. It gives up nothing that is not valid: that stays in the
/// field, with the reason.
class CellEditor : public QFrame {
    Q_OBJECT

public:
    /// What was typed.
    struct Entry {
        Element element;
        bool parallel = false; ///< It started with OR.
        QList<Tag> newTags;
    };

    CellEditor(const Document& document, QWidget* parent);

    /// For the operands of an instruction. `key` is the key that chose it, which may turn out to start another's name.
    void openFor(Op op, const QString& key = {});
    /// For a whole element.
    void openWith(const QString& text, int selectFrom = -1);
    /// Emits entered() and closes, or stays open with the reason.
    bool commit();
    void cancel();
    QString message() const;

Q_SIGNALS:
    void entered(const rb::CellEditor::Entry& entry);
    void closed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void open(const QString& text);
    QStringList words(bool committing) const;
    TagIndex tags() const;
    void followTyping();
    void offerCompletions(const Instruction* info, int argument);
    void takeCompletion(const QString& name);
    void offerTags(const Element& element);
    void addTag(const Tag& tag);
    void tell(const QString& text, bool isFault);
    qsizetype wordStart() const;

    const Document& m_document;
    QLabel* m_prefix;
    QLineEdit* m_field;
    QLabel* m_message;
    QHBoxLayout* m_offers;
    QStringListModel* m_names;
    QCompleter* m_completer;
    std::optional<Op> m_op;
    QString m_key;
    QList<Tag> m_newTags;
};

} // namespace rb
