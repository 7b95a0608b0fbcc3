#pragma once

#include "core/ladder/il_line.h"
#include "core/project/document.h"
#include "editor/ladder/suggestions.h"

#include <QFrame>

#include <functional>

class QGridLayout;
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace rb {

/// The field in which an element, or any line of an instruction list, is typed. It gives up nothing that is not valid:
/// that stays in the field, with the reason.
class CellEditor : public QFrame {
    Q_OBJECT

public:
    /// What was typed.
    struct Entry {
        IlLine line;
        QString text;
        bool bare = false; ///< A contact or compare that was given with no LD, AND or OR.
        QList<Tag> newTags;

        static Entry of(const Element& element);
        const Element& element() const { return line.instruction.element; }
    };

    /// The instruction list that the next entry would continue.
    struct Context {
        QStringList lastLines;
        bool isSpelledOut = false; ///< It has an LD, so a word such as UP is the instruction and not a tag.
        Op replaced = Op::Empty;   ///< Operands that are typed alone are for an element of this kind.
    };

    /// `take` makes the edit, or says why it cannot be made.
    CellEditor(const ProjectEditor& editor, std::function<Result<void>(const Entry&)> take, QWidget* parent);

    void setContext(const Context& context) { m_context = context; }
    /// For the operands of an element, with a list to choose them from.
    void openFor(Op op);
    /// For a whole element or line, which may start with a single key.
    void openWith(const QString& text, int selectFrom = -1, int selectLength = -1);
    void append(const QString& text);
    /// Has the entry taken and closes, or stays open with the reason.
    bool commit();
    void cancel();
    QString message() const;

Q_SIGNALS:
    void closed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeLine();
    void open(const QString& text);
    const Document& document() const { return m_editor.document(); }
    /// With the new tags, and with the block and the instance that the element calls.
    TagIndex tags(const Element& element = {}) const;
    /// The instruction that was chosen by the palette or by a key, if any, and what follows that key.
    std::pair<const Instruction*, QString> chosenInstruction() const;
    /// The whole line, with the chosen instruction spelled out.
    QString spelledOut() const;
    QStringList words() const;
    Result<Entry> read() const;
    Result<void> check(const IlLine& line) const;
    QString hint() const;
    void followTyping();
    void suggest();
    void takeSuggestion(int row, bool mayCommit);
    void offerTags(const Element& element);
    void showOffers(const QList<TagOffer>& offers);
    void tell(const QString& text, bool isFault);
    void pressEnter(bool takesFirstOffer);

    const ProjectEditor& m_editor;
    std::function<Result<void>(const Entry&)> m_take;
    Context m_context;
    QLabel* m_prefix;
    QLineEdit* m_field;
    QLabel* m_message;
    QGridLayout* m_offers;
    QTreeWidget* m_suggestions;
    qsizetype m_suggestedFrom = 0; ///< Where in the field a suggestion would go.
    std::optional<Op> m_op;
    QList<Tag> m_newTags;
    bool m_offersNewTag = false;
};

} // namespace rb
