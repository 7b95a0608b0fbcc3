#include "editor/ladder/cell_editor.h"

#include "core/base/spelling.h"
#include "core/ladder/argument.h"
#include "core/ladder/fx_spelling.h"
#include "core/ladder/rung_check.h"
#include "editor/blocks/block_library.h"
#include "editor/ladder/completion.h"
#include "editor/ladder/element_painter.h"
#include "editor/ladder/single_keys.h"
#include "ui/look.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

namespace rb {
namespace {

constexpr int cellEditorWidth = 400, mostSuggestionsInView = 7;

QStringList splitTyped(const QString& text) {
    return text.simplified().split(' ', Qt::SkipEmptyParts);
}

} // namespace

CellEditor::Entry CellEditor::Entry::of(const Element& element) {
    return {IlLine::of({.element = element}), element.toString(), element.info().isCondition()};
}

CellEditor::CellEditor(const ProjectEditor& editor, std::function<Result<void>(const Entry&)> take, QWidget* parent)
    : QFrame(parent), m_editor(editor), m_take(std::move(take)), m_prefix(makeLabel()), m_field(new QLineEdit),
      m_message(makeLabel()), m_offers(new QGridLayout), m_suggestions(new QTreeWidget) {
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    setAttribute(Qt::WA_NoMousePropagation);
    setFocusPolicy(Qt::ClickFocus); // Else a click on the list would give the keyboard to the ladder.
    setFocusProxy(m_field);
    setCursor(Qt::ArrowCursor);
    setFixedWidth(cellEditorWidth);
    m_suggestions->setAccessibleName(Text::tr("Operand").toString());
    m_suggestions->setColumnCount(2);
    m_suggestions->setHeaderHidden(true);
    m_suggestions->setRootIsDecorated(false);
    m_suggestions->setUniformRowHeights(true);
    m_suggestions->setFocusPolicy(Qt::NoFocus);
    m_suggestions->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_suggestions->header()->resizeSection(0, cellEditorWidth * 2 / 5);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(makeLine());
    layout->addWidget(m_message);
    layout->addLayout(m_offers);
    layout->addWidget(m_suggestions);

    m_field->installEventFilter(this);
    connect(m_field, &QLineEdit::textEdited, this, &CellEditor::followTyping);
    // Queued, as the list is filled anew.
    connect(
        m_suggestions, &QTreeWidget::clicked, this,
        [this](const QModelIndex& index) { takeSuggestion(index.row(), true); }, Qt::QueuedConnection);
    hide();
}

QWidget* CellEditor::makeLine() {
    auto* line = new QWidget;
    auto* layout = new QHBoxLayout(line);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    m_prefix->setWordWrap(false);
    m_field->setAccessibleName(tr("Element"));
    layout->addWidget(m_prefix);
    layout->addWidget(m_field, 1);
    const auto addButton = [&](const QString& iconName, const QString& tip, const std::function<void()>& act) {
        auto* button = new QToolButton;
        button->setIcon(icon(iconName));
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, act);
        layout->addWidget(button);
    };
    addButton("check", tr("Take it (Enter)"), [this] { commit(); });
    addButton("close", tr("Leave it (Esc)"), [this] { cancel(); });
    return line;
}

void CellEditor::openFor(Op op) {
    m_op = op;
    open({});
}

void CellEditor::openWith(const QString& text, int selectFrom, int selectLength) {
    m_op.reset();
    open(text);
    if (selectFrom < 0)
        return;
    m_field->setSelection(selectFrom, selectLength >= 0 ? selectLength : int(text.size()));
    suggest();
}

void CellEditor::open(const QString& text) {
    m_newTags.clear();
    if (m_op)
        m_prefix->setPixmap(ElementPainter::iconOf(*m_op).pixmap(41, 24));
    m_prefix->setVisible(m_op.has_value());
    m_field->setText(text);
    show();
    m_field->setFocus();
    followTyping();
}

void CellEditor::append(const QString& text) {
    m_field->insert(text);
    followTyping();
}

void CellEditor::cancel() {
    Q_EMIT closed();
    hide();
}

QString CellEditor::message() const {
    return m_message->text();
}

TagIndex CellEditor::tags(const Element& element) const {
    const TagIndex& own = document().tags();
    if (m_newTags.isEmpty() && element.op != Op::Call)
        return own;
    Rung alone;
    alone.setElement(0, 0, element);
    Ladder ladder = document().ladder();
    ladder.blocks = withLibraryBlocks(ladder.blocks, {alone});
    assignTags(ladder.tags, m_newTags);
    if (ladder.bodyOf >= 0)
        ladder.blocks[ladder.bodyOf].variables = ladder.tags;
    const TagIndex all(ladder);
    return element.op == Op::Call ? all.withCall({element.args[0], element.args[1]}) : all;
}

std::pair<const Instruction*, QString> CellEditor::chosenInstruction() const {
    const QString text = m_field->text();
    if (m_op)
        return {&instruction(*m_op), text};
    const Instruction* keyed = instructionMeantByKey(text, tags());
    const Instruction& replaced = instruction(m_context.replaced);
    const QStringList typed = splitTyped(text);
    const bool areOperands = !typed.isEmpty() && std::ranges::all_of(replaced.params, takesOperand) &&
                             typed.size() == replaced.params.size() && !isIlKeyword(typed.first());
    if (areOperands && (!keyed || resolveArgument(replaced.params.first(), typed.first(), tags())))
        return {&replaced, text};
    return {keyed, keyed ? text.mid(1) : text};
}

QString CellEditor::spelledOut() const {
    const auto [chosen, rest] = chosenInstruction();
    if (!chosen)
        return rest.trimmed();
    if (chosen->op != Op::Send)
        return (Element{chosen->op, {}}.toString() + ' ' + rest).simplified();
    return chosen->mnemonic + ' ' + (rest.trimmed().startsWith('"') ? rest : '"' + rest + '"');
}

QStringList CellEditor::words() const {
    return splitTyped(spelledOut());
}

Result<CellEditor::Entry> CellEditor::read() const {
    const TagIndex known = tags();
    const auto ownEntry = [&](const Element& element) { return withOwnOperands(element, known).map(Entry::of); };
    const auto [chosen, operands] = chosenInstruction();
    if (chosen && chosen->op == Op::Wire)
        return Entry::of({Op::Wire});
    if (chosen && operands.trimmed().isEmpty()) // Else the NOT of AND NOT would be taken for one.
        return fail(Text::tr("Wrong number of operands: %1 given, %2 needed. Write it as: %3")
                        .arg(qint64(0))
                        .arg(chosen->params.size())
                        .arg(usageOf(*chosen)));
    if (chosen && chosen->isCondition())
        return parseElement(words()).and_then(ownEntry);

    const QString whole = spelledOut();
    const auto line = readIlLine(whole, known);
    const bool namesTag = known.find(whole) >= 0 && !(line && m_context.isSpelledOut);
    if (!chosen && splitTyped(whole).size() == 1 && (namesTag || (!line && !isIlKeyword(whole))))
        return ownEntry({Op::Contact, {whole}});
    if (line)
        return Entry{*line, whole};
    if (const auto element = parseElement(whole); element && element->info().isCondition())
        return ownEntry(*element);
    return fail(line.error());
}

Result<void> CellEditor::check(const IlLine& line) const {
    if (line.kind == IlLine::Kind::Tag)
        return checkDeclaration(line.tag);
    return line.instruction.disabled ? Result<void>()
                                     : checkElement(line.instruction.element, tags(line.instruction.element));
}

/// Says how the text is being understood.
QString CellEditor::hint() const {
    if (m_field->text().contains(';'))
        return tr("A comment line of a list. To edit the comment of a rung, press Esc and then Ctrl+M");
    const QStringList all = words();
    if (const auto entry = read(); entry && entry->element().isInstruction())
        return entry->element().info().name.toString() + ":  " + entry->element().toString({}).trimmed();
    if (const Instruction* info = matchInstruction(chosenInstruction().first ? all + QStringList("?") : all).first)
        return info->name.toString() + ":  " + usageOf(*info, {}).trimmed();
    return tr("A tag's name, or an instruction such as AND NOT Stop or TON T0 2s");
}

void CellEditor::followTyping() {
    const QString before =
        m_context.lastLines.isEmpty() ? QString() : tr("After: %1").arg(m_context.lastLines.join("  ·  ")) + '\n';
    tell(before + hint(), false);
    suggest();
}

void CellEditor::suggest() {
    // A suggestion takes the place of what is selected.
    const bool replacesSelection = m_field->selectionStart() > 0;
    const QString text = replacesSelection ? m_field->text().left(m_field->selectionStart()) : m_field->text();
    const QStringList typed = replacesSelection && !m_op ? splitTyped(text) : words();
    const TagIndex& known = document().tags();
    m_suggestedFrom =
        std::find_if(text.rbegin(), text.rend(), [](QChar c) { return c.isSpace(); }).base() - text.begin();
    const QString start = text.mid(m_suggestedFrom);
    QList<Suggestion> found;
    if (!m_op && m_suggestedFrom == 0 && !start.isEmpty()) {
        // The first word is a name, or else a key and the start of one.
        found = namesStartingWith(start, Param::Bit, known);
        const Instruction* keyed = instructionOfKey(start);
        if (found.isEmpty() && keyed && !keyed->params.isEmpty() && start.size() > 1) {
            found = namesStartingWith(start.mid(1), keyed->params.first(), known);
            m_suggestedFrom = 1;
        }
    } else {
        const QStringList before = typed.mid(0, typed.size() - (start.isEmpty() ? 0 : 1));
        const Completion completion =
            completeArgument(before, start, document().checked(), m_op || m_context.replaced != Op::Empty);
        found = completion.suggestions;
        m_suggestedFrom = text.size() - completion.replaced;
    }
    m_suggestions->clear();
    for (const Suggestion& each : text.contains(';') ? QList<Suggestion>() : found)
        (new QTreeWidgetItem(m_suggestions, {each.text, each.note}))->setForeground(1, colourOf(Tone::Muted));
    const int rows = std::min(m_suggestions->topLevelItemCount(), mostSuggestionsInView);
    m_suggestions->setFixedHeight(rows * std::max(m_suggestions->sizeHintForRow(0), 0) +
                                  2 * m_suggestions->frameWidth());
    m_suggestions->setVisible(rows > 0);
    adjustSize();
}

void CellEditor::takeSuggestion(int row, bool mayCommit) {
    const QTreeWidgetItem* item = m_suggestions->topLevelItem(row);
    if (!item || isHidden())
        return;
    const QString before = m_field->text().left(m_suggestedFrom);
    const QString after = m_field->hasSelectedText() ? m_field->text().mid(m_field->selectionEnd()) : QString();
    // With a space after it, a key cannot be taken for a part of the name.
    m_field->setText(before + (before.size() == 1 && !m_op ? " " : "") + item->text(0) + after);
    const Instruction* info = matchInstruction(words()).first;
    // A formula, a text and a call have no last operand, so only Enter ends them.
    const bool goesOn = info && !std::ranges::all_of(info->params, takesOperand);
    const bool needsMore = words().size() > 1 && parameterAfter(words()) && !read();
    if (info && info->op == Op::Calculate && !m_field->text().contains('='))
        m_field->insert(" := ");
    else if ((needsMore && !goesOn) ||
             (info && info->op == Op::Call && after.isEmpty() && !m_field->text().endsWith('=')))
        m_field->insert(" ");
    followTyping();
    if (!needsMore && !goesOn && mayCommit)
        commit();
}

bool CellEditor::commit() {
    if (m_field->text().trimmed().isEmpty()) {
        cancel();
        return true;
    }
    auto entry = read();
    const auto valid = entry.and_then([this](const Entry& each) { return check(each.line); });
    const auto taken = valid.and_then([&] {
        entry->line.instruction.element = respelled(entry->element(), tags());
        entry->newTags = m_newTags;
        return m_take(*entry);
    });
    if (!taken) {
        m_suggestions->hide();
        tell(taken.error().toString(), true);
        if (entry && !valid)
            offerTags(entry->element());
        m_field->setFocus();
        return false;
    }
    cancel();
    return true;
}

/// Offers the next free operands for the first name that is not known, or that was made an input and is now written.
void CellEditor::offerTags(const Element& element) {
    const TagIndex known = tags(element);
    OperandSet taken = document().checked().taken();
    for (const QString& path : pathsIn(element, known))
        if (const auto named = known.resolvePath(path))
            taken.insert(named->operand, named->items());
    for (NeededName need : namesNeededBy(element, known)) {
        if (resolveArgument(need.param, need.text, known))
            continue;
        const auto [name, suffix] = splitArgument(need.text);
        const bool writesInput = element.info().family == Family::Coil && known.find(name) >= 0 &&
                                 known.resolve(name).value_or(Operand()).isInput();
        const bool isNew = couldBeNewName(name, known) && (need.param != Param::Time || !suffix.isEmpty());
        if (!isNew && !writesInput)
            return;
        QString message =
            tr("%1 is a new name. Give it the next free operand (Ctrl+Enter takes the first), or correct it.");
        if (known.isInBlock())
            message =
                tr("%1 is a new name. Make it a variable of this block (Ctrl+Enter takes the first), or correct it.");
        if (!isNew)
            message = tr(
                "%1 is an input and cannot be written. Choose another tag, or give this one a new operand wherever it is used.");
        tell(message.arg(name), !isNew);
        m_offersNewTag = isNew;
        if (!suffix.isEmpty() && need.param != Param::Time)
            need.param = Param::Word;
        return showOffers(offersFor(name, need, taken, known.isInBlock()));
    }
}

void CellEditor::showOffers(const QList<TagOffer>& offers) {
    constexpr int offersInARow = 3;
    for (const TagOffer& offer : offers) {
        const int position = m_offers->count();
        auto* button = new QPushButton(QString("&%1  ").arg(position + 1) + offer.title);
        connect(button, &QPushButton::clicked, this, [this, tag = offer.tag] {
            m_newTags << tag;
            commit();
        });
        m_offers->addWidget(button, position / offersInARow, position % offersInARow);
        button->show();
    }
    adjustSize();
}

void CellEditor::tell(const QString& text, bool isFault) {
    removeWidgets(m_offers);
    m_offersNewTag = false;
    m_message->setText(text);
    setTone(m_message, isFault ? Tone::Error : Tone::Muted);
    adjustSize();
}

void CellEditor::pressEnter(bool takesFirstOffer) {
    if (!m_suggestions->isHidden() && m_suggestions->currentIndex().isValid())
        return takeSuggestion(m_suggestions->currentIndex().row(), true);
    if (!commit() && takesFirstOffer && m_offersNewTag && m_offers->count() > 0)
        static_cast<QPushButton*>(m_offers->itemAt(0)->widget())->click();
}

bool CellEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const int row = m_suggestions->currentIndex().row(),
              rows = m_suggestions->isHidden() ? 0 : m_suggestions->topLevelItemCount();
    switch (key->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter: pressEnter(key->modifiers().testFlag(Qt::ControlModifier)); return true;
    case Qt::Key_Escape: cancel(); return true;
    case Qt::Key_Up: m_suggestions->setCurrentItem(m_suggestions->topLevelItem(row - 1)); return true;
    case Qt::Key_Down:
        m_suggestions->setCurrentItem(m_suggestions->topLevelItem(std::min(row + 1, rows - 1)));
        return true;
    case Qt::Key_Tab:
        if (rows > 0)
            takeSuggestion(std::max(row, 0), false);
        return rows > 0;
    default: return false;
    }
}

} // namespace rb
