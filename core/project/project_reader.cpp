#include "core/base/records.h"
#include "core/project/project_file.h"
#include "core/screens/object_kinds.h"

namespace rb {
namespace {

/// Reads records into a project. It stops at the first thing that it does not understand, and drops nothing.
class ProjectReader {
public:
    Outcome<LoadedProject> read(const std::vector<Record>& records) {
        for (const Record& record : records) {
            readTopLevel(record);
            if (m_fault)
                return tl::unexpected(Diagnostics{*m_fault});
        }
        project().notes = m_notes.join('\n');
        return std::move(m_result);
    }

private:
    Project& project() { return m_result.project; }

    void refuse(const Record& record, const Text& reason) {
        if (!m_fault)
            m_fault = errorAt({.line = record.line}, reason);
    }

    void refuse(const Record& record) { refuse(record, notUnderstood(record)); }

    /// Whether the record has this keyword. One that does but has another shape is refused.
    bool is(const Record& record, const char* keyword, int words, bool mayHaveChildren = false) {
        if (record.keyword != keyword)
            return false;
        if (words >= 0 && record.words.size() != words)
            refuse(record);
        if (!mayHaveChildren && !record.children.empty())
            refuse(record.children.front());
        return true;
    }

    template <typename T>
    T take(const Record& record, const Result<T>& result) {
        if (!result)
            refuse(record, result.error());
        return result.value_or(T());
    }

    int number(const Record& record, int index, int lowest, int highest) {
        const auto value = parseInteger(record.word(index));
        if (!value || *value < lowest || *value > highest)
            refuse(record);
        return int(value.value_or(0));
    }

    template <typename Owner>
    void readSetting(const Record& record, const QList<Setting<Owner>>& all, Owner& owner) {
        const auto* setting = findSetting(all, record.keyword);
        if (!setting || record.words.size() != 1 || !record.children.empty())
            return refuse(record);
        setting->set(owner, record.word(0)).or_else([&](const Text& reason) { refuse(record, reason); });
    }

    void readTopLevel(const Record& record) {
        if (is(record, "rung", -1, true))
            readRung(record, project().ladder.rungs, -1);
        else if (is(record, "tag", -1))
            readTag(record, project().ladder.tags, -1);
        else if (is(record, "block", 1, true))
            readBlock(record);
        else if (is(record, "title", 1))
            project().title = record.word(0);
        else if (is(record, "note", 1))
            m_notes << record.word(0);
        else if (is(record, "tick", 1))
            project().ladder.tickUs = take(record, parseTick(record.word(0)));
        else if (is(record, "test", 1, true))
            readTest(record);
        else if (is(record, "target", 0, true))
            readTarget(record);
        else if (is(record, "link", 1, true))
            readLink(record);
        else if (is(record, "watch", 1, true))
            project().watchLists << readList(record);
        else if (is(record, "recipe", 1, true))
            project().recipes << readList(record);
        else if (is(record, "panel", 0, true))
            readPanel(record);
        else if (is(record, "screen", 1, true) || is(record, "window", 1, true))
            readScreen(record);
        else if (is(record, "alarm", 1, true))
            readAlarm(record);
        else
            refuse(record);
    }

    void readTag(const Record& record, QList<Tag>& tags, int block) {
        Tag tag{.name = record.word(0), .role = Tag::Role(roleKeywords().indexOf(record.keyword.toUpper()))};
        int next = 1;
        const auto takes = [&](const char* mark) {
            const bool found = record.word(next) == mark && !record.words[next].quoted;
            next += found ? 1 : 0;
            return found;
        };
        if (tag.role == Tag::Role::Global)
            tag.operand = record.word(next++);
        if (takes(":"))
            tag.type = record.word(next++);
        tag.retain = takes("retain");
        if (takes("="))
            tag.initial = record.word(next++);
        if (record.words.size() < next || record.words.size() > next + 1)
            return refuse(record);
        tag.comment = record.word(next);
        m_result.lines.add({.tag = int(tags.size()), .block = block}, record.line);
        tags << tag;
    }

    void readBlock(const Record& record) {
        const int index = int(project().ladder.blocks.size());
        FunctionBlock block{record.word(0)};
        m_result.lines.add({.block = index}, record.line);
        QStringList help;
        for (const Record& child : record.children) {
            if (is(child, "help", 1))
                help << child.word(0);
            else if (is(child, "input", -1) || is(child, "output", -1) || is(child, "local", -1))
                readTag(child, block.variables, index);
            else if (is(child, "rung", -1, true))
                readRung(child, block.rungs, index);
            else
                refuse(child);
        }
        block.help = help.join('\n');
        project().ladder.blocks << block;
    }

    void readRung(const Record& record, QList<Rung>& rungs, int block) {
        const int index = int(rungs.size());

        Rung rung;
        rung.enabled = record.words.isEmpty();
        if (record.words.size() > 1 || (!rung.enabled && record.word(0) != "disabled"))
            refuse(record);
        m_result.lines.add({.rung = index, .block = block}, record.line);
        QStringList comments;
        int rows = 0;
        for (const Record& child : record.children) {
            if (is(child, "comment", 1)) {
                comments << child.word(0);
            } else if (is(child, "section", 1) && rung.section.isEmpty()) {
                rung.section = child.word(0);
            } else if (is(child, "row", -1) && rows < maxRows) {
                m_result.lines.add({.rung = index, .row = rows, .block = block}, child.line);
                readRow(child, rung, rows++);
            } else {
                refuse(child);
            }
        }
        if (rung.rows() > std::max(rows, 1))
            refuse(record.children.back()); // A link leads down from the last row.
        m_cells += rung.cells().size();
        if (const auto fits = checkLadderSize(index + 1, m_cells); !fits)
            refuse(record, fits.error());
        rung.comment = comments.join('\n');
        rungs << rung;
    }

    void readRow(const Record& record, Rung& rung, int row) {
        rung.grow(row + 1, 0);
        int column = 0;
        for (const Word& word : record.words) {
            if (!word.quoted && word.text == "|" && column > 0)
                rung.setLink(row, column - 1, true);
            else if (column >= maxColumns || (!word.quoted && word.text != "-" && word.text != "."))
                return refuse(record);
            else if (word.quoted)
                rung.setElement(row, column++, take(record, parseElement(word.text)));
            else
                rung.setElement(row, column++, {word.text == "-" ? Op::Wire : Op::Empty});
        }
    }

    void readTest(const Record& record) {
        LadderTest test{record.word(0), {}};
        for (const Record& child : record.children) {
            if (is(child, "set", 2))
                test.steps << TestStep{TestStep::Kind::Set, child.word(0), child.word(1)};
            else if (is(child, "expect", 2))
                test.steps << TestStep{TestStep::Kind::Expect, child.word(0), child.word(1)};
            else if (is(child, "power-cut", 0))
                test.steps << TestStep{TestStep::Kind::PowerCut};
            else if (is(child, "wait", 1))
                test.steps << TestStep{TestStep::Kind::Wait, {}, child.word(0)};
            else
                refuse(child);
        }
        project().tests << test;
    }

    void readTarget(const Record& record) {
        Target& target = project().target;
        for (const Record& child : record.children) {
            if (is(child, "pins", 0, true))
                readPins(child);
            else if (is(child, "send", 3) || is(child, "receive", 3))
                target.exchanges << Exchange{child.keyword == "send", child.word(0), number(child, 1, 0, 0xFFFF),
                                             number(child, 2, 1, wordCount)};
            else
                readSetting(child, targetSettings(), target);
        }
    }

    void readPins(const Record& record) {
        project().target.pins.clear();
        for (const Record& child : record.children) {
            if (!is(child, "pin", 3) || (child.word(2) != "low" && child.word(2) != "high"))
                return refuse(child);
            project().target.pins << take(child, parsePin(child.word(0), child.word(1), child.word(2) == "low"));
        }
    }

    void readLink(const Record& record) {
        LinkSettings link{.name = record.word(0)};
        if (link.name.isEmpty() || project().link(link.name))
            return refuse(record);
        for (const Record& child : record.children)
            readSetting(child, linkSettings(), link);
        project().links << link;
    }

    DeviceId readSource(const Record& record) { return {record.word(0), number(record, 1, noStation, maxStation)}; }

    WatchItem readItem(const Record& record) {
        WatchItem item{record.word(0)};
        for (const Record& child : record.children)
            readSetting(child, watchItemSettings(), item);
        return item;
    }

    WatchList readList(const Record& record) {
        WatchList list{record.word(0)};
        for (const Record& child : record.children) {
            if (is(child, "source", 2))
                list.source = readSource(child);
            else if (is(child, "item", 1, true))
                list.items << readItem(child);
            else
                refuse(child);
        }
        return list;
    }

    void readPanel(const Record& record) {
        for (const Record& child : record.children) {
            if (is(child, "source", 2))
                project().panel.source = readSource(child);
            else
                readSetting(child, panelSettings(), project().panel);
        }
    }

    void readScreen(const Record& record) {
        const bool isWindow = record.keyword == "window";
        Screen screen{number(record, 0, isWindow ? 1 : 0, isWindow ? highestWindow : highestScreen), isWindow};
        const int index = int(project().panel.screens.size());
        if (project().panel.find(screen.number, isWindow) >= 0)
            refuse(record, Text::tr("There is already a %1. Choose another number.").arg(screen.title()));
        m_result.lines.add({.screen = index}, record.line);
        for (const Record& child : record.children) {
            if (!is(child, "object", 5, true)) {
                readSetting(child, screenSettings(), screen);
                continue;
            }
            m_result.lines.add({.screen = index, .object = int(screen.objects.size())}, child.line);
            screen.objects << readObject(child);
        }
        project().panel.screens << screen;
    }

    ScreenObject readObject(const Record& record) {
        const auto kind = std::find_if(objectKinds().begin(), objectKinds().end(),
                                       [&](const KindInfo& each) { return each.keyword == record.word(0); });
        if (kind == objectKinds().end())
            refuse(record);
        ScreenObject object = newObject(kind == objectKinds().end() ? ObjectKind::Label : kind->kind);
        object.setRect({number(record, 1, -longestSide, longestSide), number(record, 2, -longestSide, longestSide),
                        number(record, 3, 1, longestSide), number(record, 4, 1, longestSide)});
        for (const Record& child : record.children) {
            if (is(child, "state", 0, true)) {
                object.states.emplace_back();
                for (const Record& each : child.children)
                    readSetting(each, stateSettings(), object.states.last());
            } else if (is(child, "image", 1)) {
                const auto bytes =
                    QByteArray::fromBase64Encoding(child.word(0).toLatin1(), QByteArray::AbortOnBase64DecodingErrors);
                if (bytes)
                    object.image += *bytes;
                else
                    refuse(child);
            } else {
                readSetting(child, objectSettings(), object);
            }
        }
        return object;
    }

    void readAlarm(const Record& record) {
        m_result.lines.add({.alarm = int(project().panel.alarms.size())}, record.line);
        Alarm& alarm = project().panel.alarms.emplace_back(Alarm{record.word(0)});
        for (const Record& child : record.children)
            readSetting(child, localTextSettings(), alarm.message);
    }

    LoadedProject m_result;
    QStringList m_notes;
    qsizetype m_cells = 0;
    std::optional<Diagnostic> m_fault;
};

} // namespace

Outcome<LoadedProject> readProjectText(const QString& text) {
    return readRecordFile(text, projectSuffix, projectFormatVersion).and_then([](const std::vector<Record>& records) {
        return ProjectReader().read(records);
    });
}

} // namespace rb
