#include "editor/ladder/cell_editor.h"

#include "core/ladder/argument.h"
#include "core/ladder/rung_check.h"
#include "ui/look.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStringListModel>
#include <QVBoxLayout>

namespace rb {
namespace {

constexpr int cellEditorWidth = 380;

QStringList splitTyped(const QString& text) {
    return text.simplified().split(' ', Qt::SkipEmptyParts);
}

QList<std::pair<FreeKind, Text>> kindsFor(Param param) {
    const std::pair input(FreeKind::Input, Text::tr("Input %1")), output(FreeKind::Output, Text::tr("Output %1")),
        relay(FreeKind::Relay, Text::tr("Relay %1"));
    const std::pair word(FreeKind::Word, Text::tr("Word %1")), timer(FreeKind::Timer, Text::tr("Timer %1")),
        counter(FreeKind::Counter, Text::tr("Counter %1"));
    switch (param) {
    case Param::Bit: return {input, output, relay};
    case Param::BitTarget:
    case Param::ResetTarget: return {output, relay};
    case Param::Timer: return {timer};
    case Param::Counter: return {counter};
    default: return {word};
    }
}

} // namespace

CellEditor::Entry CellEditor::Entry::of(const Element& element) {
    return {IlLine::of({.element = element}), element.toString(), element.info().isCondition()};
}

CellEditor::CellEditor(const Document& document, std::function<Result<void>(const Entry&)> take, QWidget* parent)
    : QFrame(parent), m_document(document), m_take(std::move(take)), m_prefix(new QLabel), m_field(new QLineEdit),
      m_message(makeLabel()), m_offers(new QHBoxLayout), m_names(new QStringListModel(this)),
      m_completer(new QCompleter(m_names, this)) {
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setFixedWidth(cellEditorWidth);
    m_prefix->setTextFormat(Qt::PlainText);
    m_field->setAccessibleName(tr("Element"));
    auto* line = new QHBoxLayout;
    line->addWidget(m_prefix);
    line->addWidget(m_field, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(m_message);
    layout->addLayout(line);
    layout->addLayout(m_offers);
    m_completer->setWidget(m_field);
    m_completer->setCaseSensitivity(Qt::CaseInsensitive);
    m_completer->popup()->installEventFilter(this);
    m_field->installEventFilter(this);
    connect(m_field, &QLineEdit::textEdited, this, &CellEditor::followTyping);
    connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, &CellEditor::takeCompletion);
    hide();
}

void CellEditor::openFor(Op op, const QString& key) {
    m_op = op;
    m_key = key;
    open({});
}

void CellEditor::openWith(const QString& text, int selectFrom) {
    m_op.reset();
    m_key.clear();
    open(text);
    if (selectFrom >= 0)
        m_field->setSelection(selectFrom, int(text.size()));
}

void CellEditor::open(const QString& text) {
    m_newTags.clear();
    m_field->setText(text);
    show();
    m_field->setFocus();
    followTyping();
    m_completer->popup()->hide();
}

void CellEditor::cancel() {
    m_completer->popup()->hide();
    Q_EMIT closed();
    hide();
}

QString CellEditor::message() const {
    return m_message->text();
}

TagIndex CellEditor::tags() const {
    return m_newTags.isEmpty() ? m_document.tags() : TagIndex(m_document.ladder().tags + m_newTags);
}

QStringList CellEditor::words() const {
    return splitTyped((m_op ? Element{*m_op, {}}.toString() + ' ' : QString()) + m_field->text());
}

Result<CellEditor::Entry> CellEditor::read() const {
    const TagIndex known = tags();
    const QString whole = (m_key + m_field->text()).trimmed();
    const auto line = readIlLine(whole, known);
    const bool isOneWord = splitTyped(whole).size() == 1;
    if (m_op) {
        const bool keyStartsWord = !m_key.isEmpty() && isOneWord && line; // M and then PS is MPS.
        return keyStartsWord ? Entry{*line, whole} : parseElement(words()).map(Entry::of);
    }
    const bool namesTag = known.find(whole) >= 0 && !(line && m_context.isSpelledOut);
    if (isOneWord && (namesTag || (!line && !isIlKeyword(whole))))
        return Entry::of({Op::Contact, {whole}});
    if (line)
        return Entry{*line, whole};
    if (const auto element = parseElement(whole); element && element->info().isCondition())
        return Entry::of(*element);
    return fail(line.error());
}

Result<void> CellEditor::check(const IlLine& line) const {
    if (line.kind == IlLine::Kind::Tag)
        return checkTagName(line.tag.name).and_then([&] { return parseOperand(line.tag.operand).map([](Operand) {}); });
    return line.instruction.disabled ? Result<void>() : checkElement(line.instruction.element, tags());
}

void CellEditor::followTyping() {
    const QString whole = m_key + m_field->text();
    const auto endsWord = [](QChar c) { return c.isSpace() || c == ';'; };
    const qsizetype wordEnd = std::find_if(whole.begin(), whole.end(), endsWord) - whole.begin();
    if (m_op && !m_key.isEmpty() && wordEnd < whole.size() && isIlKeyword(whole.left(wordEnd)))
        return openWith(whole); // T and then "ON " is TON.
    m_prefix->setText(m_op ? Element{*m_op, {}}.toString() : QString());
    m_prefix->setVisible(m_op.has_value());
    const bool inComment = whole.contains(';');
    const QStringList all = inComment ? QStringList() : words();
    const auto [info, used] = matchInstruction(all);
    QString hint = tr("An instruction, such as AND NOT Stop or TON T0 2s");
    if (info)
        hint = info->name.toString() + ":  " + usageOf(*info);
    if (inComment)
        hint = tr("A comment line of a list. To edit the comment of a rung, press Esc and then Ctrl+M");
    if (!m_context.lastLines.isEmpty())
        hint = tr("After: %1").arg(m_context.lastLines.join("  ·  ")) + '\n' + hint;
    tell(hint, false);
    const bool inWord = wordStart() < m_field->text().size();
    offerCompletions(info, int(all.size()) - used - (inWord ? 1 : 0));
}

qsizetype CellEditor::wordStart() const {
    const QString text = m_field->text();
    return std::find_if(text.rbegin(), text.rend(), [](QChar c) { return c.isSpace(); }).base() - text.begin();
}

void CellEditor::offerCompletions(const Instruction* info, int argument) {
    const QString start = m_field->text().mid(wordStart());
    const bool isOperand = info && argument >= 0 && argument < info->params.size();
    m_names->setStringList(isOperand ? namesFitting(info->params[argument], m_document.tags()) : QStringList());
    m_completer->setCompletionPrefix(start);
    if (start.isEmpty() || m_completer->completionCount() == 0)
        return m_completer->popup()->hide();
    m_completer->complete();
}

void CellEditor::takeCompletion(const QString& name) {
    m_field->setText(m_field->text().left(wordStart()) + name);
    const QStringList all = words();
    const auto [info, used] = matchInstruction(all);
    if (info && all.size() - used < info->params.size())
        m_field->setText(m_field->text() + ' ');
    followTyping();
    m_completer->popup()->hide();
}

bool CellEditor::commit() {
    if (!m_op && m_field->text().trimmed().isEmpty()) {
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
        tell(taken.error().toString(), true);
        if (entry && !valid)
            offerTags(entry->element());
        m_field->setFocus();
        return false;
    }
    cancel();
    return true;
}

/// Offers the next free operands for the first name that is not known.
void CellEditor::offerTags(const Element& element) {
    const TagIndex known = tags();
    OperandSet taken = m_document.checked().taken();
    for (const QString& argument : element.args)
        taken.insert(known.resolve(argument).value_or(Operand::constant(0)));
    for (int i = 0; i < element.info().params.size(); ++i) {
        const Param param = element.info().params[i];
        const auto [name, suffix] = splitArgument(element.args[i]);
        if (resolveArgument(param, element.args[i], known))
            continue;
        if (known.find(name) >= 0 || !checkTagName(name) || looksLikeOperand(name) || name.front().isDigit() ||
            (param == Param::Time && suffix.isEmpty()))
            return;
        tell(tr("%1 is a new name. Give it the next free operand (Ctrl+Enter takes the first), or correct it.")
                 .arg(name),
             true);
        for (const auto& [kind, label] : kindsFor(suffix.isEmpty() ? param : Param::Word)) {
            const auto operand = nextFree(taken, kind);
            if (!operand)
                continue;
            auto* button = new QPushButton(QString("&%1  ").arg(m_offers->count() + 1) +
                                           label.arg(operand->toString()).toString());
            connect(button, &QPushButton::clicked, this, [this, tag = Tag{name, operand->toString()}] { addTag(tag); });
            m_offers->addWidget(button);
            button->show();
        }
        return adjustSize();
    }
}

void CellEditor::addTag(const Tag& tag) {
    m_newTags << tag;
    commit();
}

void CellEditor::tell(const QString& text, bool isFault) {
    while (const QLayoutItem* item = m_offers->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    m_message->setText(text);
    setTone(m_message, isFault ? Tone::Error : Tone::Muted);
    adjustSize();
}

bool CellEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->key() == Qt::Key_Backspace && !key->isAutoRepeat() && !m_key.isEmpty() && m_field->text().isEmpty()) {
        openWith({}); // It takes back the key that chose the instruction.
        return true;
    }
    QAbstractItemView* popup = m_completer->popup();
    const bool enter = key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter;
    if (watched == popup && (enter || key->key() == Qt::Key_Tab)) {
        const QModelIndex chosen =
            popup->currentIndex().isValid() || enter ? popup->currentIndex() : popup->model()->index(0, 0);
        popup->hide();
        if (chosen.isValid())
            takeCompletion(chosen.data().toString());
        if (!enter || m_field->text().endsWith(' '))
            return true;
    }
    if (enter && key->modifiers().testFlag(Qt::ControlModifier) &&
        (m_offers->count() > 0 || (!commit() && m_offers->count() > 0)))
        static_cast<QPushButton*>(m_offers->itemAt(0)->widget())->click();
    else if (enter && isVisible())
        commit();
    else if (key->key() == Qt::Key_Escape && watched == m_field)
        cancel();
    return enter || (watched == m_field &&
                     (key->key() == Qt::Key_Escape || key->key() == Qt::Key_Up || key->key() == Qt::Key_Down));
}

} // namespace rb
