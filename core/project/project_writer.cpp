#include "core/base/files.h"
#include "core/base/log.h"
#include "core/base/records.h"
#include "core/project/project_file.h"
#include "core/screens/object_kinds.h"

namespace rb {
namespace {

QString word(const QString& text) {
    return RecordWriter::word(text);
}

/// One line of the file for each line of the text, so that a changed line is a small diff.
void writeLines(RecordWriter& out, int depth, const QString& keyword, const QString& text) {
    if (text.isEmpty())
        return;
    for (const QString& line : text.split('\n'))
        out.line(depth, {keyword, quoted(line)});
}

void writeTag(RecordWriter& out, int depth, const Tag& tag) {
    QStringList words = {roleKeywords().at(int(tag.role)).toLower(), word(tag.name)};
    if (tag.role == Tag::Role::Global)
        words << word(tag.operand);
    if (!tag.type.isEmpty())
        words << ":" << word(tag.type);
    if (tag.retain)
        words << "retain";
    if (!tag.initial.isEmpty())
        words << "=" << word(tag.initial);
    if (!tag.comment.isEmpty())
        words << quoted(tag.comment);
    out.line(depth, words);
}

void writeRungAt(RecordWriter& out, int depth, const Rung& rung) {
    out.line(depth, rung.enabled ? QStringList{"rung"} : QStringList{"rung", "disabled"});
    if (!rung.section.isEmpty())
        out.line(depth + 1, {"section", quoted(rung.section)});
    writeLines(out, depth + 1, "comment", rung.comment);
    for (const QString& row : rungRows(rung))
        out.line(depth + 1, {"row", row});
}

void writeRung(RecordWriter& out, const Rung& rung) {
    writeRungAt(out, 0, rung);
}

void writeBlock(RecordWriter& out, const FunctionBlock& block) {
    out.line(0, {"block", word(block.name)});
    writeLines(out, 1, "help", block.help);
    for (const Tag& variable : block.variables)
        writeTag(out, 1, variable);
    for (const Rung& rung : block.rungs)
        writeRungAt(out, 1, rung);
}

void writeTest(RecordWriter& out, const LadderTest& test) {
    out.line(0, {"test", quoted(test.name)});
    for (const TestStep& step : test.steps) {
        if (step.kind == TestStep::Kind::Wait)
            out.line(1, {"wait", word(step.value)});
        else if (step.kind == TestStep::Kind::PowerCut)
            out.line(1, {"power-cut"});
        else
            out.line(1, {step.kind == TestStep::Kind::Set ? "set" : "expect", word(step.operand), word(step.value)});
    }
}

void writeTarget(RecordWriter& out, const Target& target) {
    static const Target usual;
    out.line(0, {"target"});
    out.settings(1, targetSettings(), target, &usual);
    if (target.pins != usual.pins) {
        out.line(1, {"pins"});
        for (const Pin& pin : target.pins)
            out.line(2, {"pin", pin.operand().toString(), pin.portName(), pin.activeLow ? "low" : "high"});
    }
    for (const Exchange& each : target.exchanges)
        out.line(1, {each.toDisplay ? "send" : "receive", word(each.operand), QString::number(each.address),
                     QString::number(each.count)});
}

void writeLink(RecordWriter& out, const LinkSettings& link) {
    static const LinkSettings usual;
    out.line(0, {"link", quoted(link.name)});
    out.settings(1, linkSettings(), link, &usual);
}

void writeSource(RecordWriter& out, const DeviceId& source) {
    if (source != DeviceId())
        out.line(1, {"source", quoted(source.link), QString::number(source.station)});
}

void writePanel(RecordWriter& out, const PanelDesign& panel) {
    out.line(0, {"panel"});
    out.settings(1, panelSettings(), panel);
    writeSource(out, panel.source);
}

void writeObject(RecordWriter& out, const ScreenObject& object) {
    static const ObjectState plainState;
    ScreenObject usual = newObject(object.kind);
    usual.setRect(object.rect());
    out.line(1, {"object", infoOf(object.kind).keyword, QString::number(object.x), QString::number(object.y),
                 QString::number(object.width), QString::number(object.height)});
    out.settings(2, objectSettings(), object, &usual);
    constexpr int imageBytesALine = 3000;
    for (qsizetype at = 0; at < object.image.size(); at += imageBytesALine)
        out.line(2, {"image", quoted(QString::fromLatin1(object.image.mid(at, imageBytesALine).toBase64()))});
    for (const ObjectState& state : object.states) {
        out.line(2, {"state"});
        out.settings(3, stateSettings(), state, &plainState);
    }
}

void writeScreen(RecordWriter& out, const Screen& screen) {
    static const Screen usual;
    out.line(0, {screen.isWindow ? "window" : "screen", QString::number(screen.number)});
    out.settings(1, screenSettings(), screen, &usual);
    for (const ScreenObject& object : screen.objects)
        writeObject(out, object);
}

void writeAlarm(RecordWriter& out, const Alarm& alarm) {
    static const LocalText none;
    out.line(0, {"alarm", word(alarm.bit)});
    out.settings(1, localTextSettings(), alarm.message, &none);
}

void writeList(RecordWriter& out, const QString& keyword, const WatchList& list) {
    static const WatchItem usual;
    out.gap();
    out.line(0, {keyword, quoted(list.name)});
    writeSource(out, list.source);
    for (const WatchItem& item : list.items) {
        out.line(1, {"item", word(item.address)});
        out.settings(2, watchItemSettings(), item, &usual);
    }
}

template <typename Item>
void writeEach(RecordWriter& out, const QList<Item>& items, void (*write)(RecordWriter&, const Item&)) {
    for (const Item& item : items) {
        out.gap();
        write(out, item);
    }
}

} // namespace

QStringList rungRows(const Rung& rung) {
    QStringList rows;
    for (int row = 0; row < rung.rows(); ++row) {
        QStringList words;
        for (int column = 0; column < rung.columns(); ++column) {
            const Element& element = rung.element(row, column);
            words << (element.isInstruction() ? quoted(element.toString()) : element.isEmpty() ? "." : "-");
            if (rung.at(row, column).linkDown)
                words << "|";
        }
        const bool givesWidth = row == 0 && rung.columns() != standardColumns;
        while (!givesWidth && words.size() > 1 && words.last() == ".")
            words.removeLast();
        rows << words.join(' ');
    }
    return rows;
}

QString projectText(const Project& project) {
    RecordWriter out;
    out.line(0, {projectSuffix, QString::number(projectFormatVersion)});
    if (!project.title.isEmpty())
        out.line(0, {"title", quoted(project.title)});
    writeLines(out, 0, "note", project.notes);
    if (project.ladder.tickUs)
        out.line(0, {"tick", formatDuration(*project.ladder.tickUs)});
    if (!project.ladder.tags.isEmpty())
        out.gap();
    for (const Tag& tag : project.ladder.tags)
        writeTag(out, 0, tag);
    writeEach(out, project.ladder.blocks, writeBlock);
    writeEach(out, project.ladder.rungs, writeRung);
    writeEach(out, project.tests, writeTest);
    if (project.target != Target())
        writeEach(out, {project.target}, writeTarget);
    writeEach(out, project.links, writeLink);
    for (const WatchList& list : project.watchLists)
        writeList(out, "watch", list);
    for (const Recipe& recipe : project.recipes)
        writeList(out, "recipe", recipe);
    if (project.panel != PanelDesign())
        writeEach(out, {project.panel}, writePanel);
    writeEach(out, project.panel.screens, writeScreen);
    writeEach(out, project.panel.alarms, writeAlarm);
    out.gap();
    out.line(0, {"end"});
    return out.text();
}

Result<void> saveProject(const Project& project, const QString& path) {
    qCInfo(projectLog) << "saving" << path;
    return writeFile(path, projectText(project).toUtf8());
}

} // namespace rb
