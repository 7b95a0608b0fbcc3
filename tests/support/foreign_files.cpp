#include "tests/support/foreign_files.h"

#include "core/formats/program_file.h"
#include "core/formats/run_table.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QRegularExpression>
#include <QStringList>

namespace rb::test {
namespace {

QString connectionPoint(const QString& sources) {
    QString xml = "<connectionPointIn>";
    for (const QString& source : sources.split(',', Qt::SkipEmptyParts))
        xml += "<connection refLocalId='" + source.section('.', 0, 0) + "' formalParameter='" + source.section('.', 1) +
               "'/>";
    return xml + "</connectionPointIn>";
}

QString sketchedElement(const QStringList& words, int y) {
    const QString& kind = words[1];
    const QString text = words[2].toHtmlEscaped();
    const bool isVariable = kind == "in" || kind == "out" || kind == "inOut";
    QString attributes = " localId='" + words[0] + '\'', inside;
    for (const QString& word : words.mid(3)) {
        if (word.startsWith("y="))
            y = word.mid(2).toInt();
        else if (word.contains('='))
            attributes += ' ' + word.section('=', 0, 0) + "='" + word.section('=', 1) + '\'';
        else if (kind != "block")
            inside += connectionPoint(word.mid(1));
        else
            inside += "<variable formalParameter='" + word.section('<', 0, 0).remove('!') +
                      (word.startsWith('!') ? "' negated='true'>" : "'>") + connectionPoint(word.section('<', 1)) +
                      "</variable>";
    }
    if (kind == "block") {
        attributes += " typeName='" + text.section(':', 0, 0) + "' instanceName='" + text.section(':', 1) + '\'';
        inside = "<inputVariables>" + inside + "</inputVariables>";
    } else if (kind == "comment") {
        inside = "<content><p>" + text + "</p></content>";
    } else if (isVariable || kind == "contact" || kind == "coil") {
        inside += isVariable ? "<expression>" + text + "</expression>" : "<variable>" + text + "</variable>";
    } else {
        attributes += (kind == "jump" ? " label='" : " name='") + text + '\'';
    }
    const QString element = isVariable ? kind + "Variable" : kind;
    return '<' + element + attributes + "><position x='0' y='" + QString::number(y) + "'/>" + inside + "</" + element +
           ">\n";
}

} // namespace

QString ladderBody(const QString& sketch) {
    QString xml = "<LD><leftPowerRail localId='0'/>\n";
    int y = 0;
    for (const QString& line : QString(sketch).replace(" / ", "\n").split('\n', Qt::SkipEmptyParts))
        xml += sketchedElement(line.split(' ', Qt::SkipEmptyParts), y += 40);
    return xml + "</LD>";
}

QString textBody(const QString& text) {
    return "<ST><p>" + text.toHtmlEscaped() + "</p></ST>";
}

QString variableList(const QString& list, const QString& variables) {
    static const QRegularExpression form(R"(([^: ]+):(\w+)(?:\[(-?\d+)\.\.(-?\d+)\])?(?:@([^= ]+))?(?:=(\S+))?)");
    static const QStringList elementary = {"BOOL", "INT", "UINT", "DINT", "WORD", "TIME", "REAL"};
    QString xml = '<' + list + '>';
    for (auto matches = form.globalMatch(variables); matches.hasNext();) {
        const auto each = matches.next();
        const QString name = each.captured(2);
        QString type = '<' + (elementary.contains(name) ? name : "derived name='" + name + '\'') + "/>";
        QString initial = "<simpleValue value='" + each.captured(6) + "'/>";
        if (each.hasCaptured(3)) {
            type = "<array><dimension lower='" + each.captured(3) + "' upper='" + each.captured(4) + "'/><baseType>" +
                   type + "</baseType></array>";
            initial = "<arrayValue><value>" + initial.replace(',', "'/></value><value><simpleValue value='") +
                      "</value></arrayValue>";
        }
        xml += "<variable name='" + each.captured(1) + "' address='" + each.captured(5) + "'><type>" + type +
               "</type><initialValue>" + initial + "</initialValue></variable>";
    }
    return xml + "</" + list.section(' ', 0, 0) + '>';
}

QString pouElement(const QString& name, const QString& lists, const QString& body, const QString& type) {
    return "<pou name='" + name + "' pouType='" + type + "'><interface>" + lists + "</interface><body>" + body +
           "</body></pou>";
}

QString taskElement(const QString& interval, const QString& program) {
    return "<task name='task' interval='" + interval + "'><pouInstance name='" + program + "1' typeName='" + program +
           "'/></task>";
}

QByteArray plcopenFile(const QString& pous, const QString& resource) {
    return QString("<project xmlns='http://www.plcopen.org/xml/tc6_0201'><types><pous>" + pous +
                   "</pous></types><instances><configurations><configuration><resource>" + resource +
                   "</resource></configuration></configurations></instances></project>")
        .toUtf8();
}

QByteArray plcopenProgram(const QString& variables, const QString& sketch) {
    return plcopenFile(pouElement("main", variableList("localVars", variables), ladderBody(sketch)),
                       taskElement("T#10ms", "main"));
}

QByteArray plcopenProject(const QString& variables, const QString& body, const QString& pous, const QString& globals) {
    return plcopenFile(pous + pouElement("main", variableList("localVars", variables), body),
                       taskElement("T#10ms", "main") + variableList("globalVars", globals));
}

ImportedProgram importText(const QString& variables, const QString& text, const QString& pous, const QString& globals) {
    return must(readProgram(plcopenProject(variables, textBody(text), pous, globals), "xml"));
}

QByteArray dated(QByteArray file, const QByteArray& modified, const QByteArray& created) {
    return file.replace("<types>", "<fileHeader creationDateTime='" + created +
                                       "'/><contentHeader modificationDateTime='" + modified + "'/><types>");
}

QByteArray thesisFile(const QStringList& rows) {
    QByteArray codes, verticals, channels, bits;
    for (const QString& row : rows) {
        const QStringList cells = row.split(' ');
        for (int column = 0; column < 8; ++column) {
            const QString cell = cells.value(column, ".");
            const QStringList fields = cell.section('|', 0, 0).split(':');
            codes += char(cell.startsWith('.') ? 0xFF : cell.startsWith('-') ? 'a' : fields[0].toInt());
            channels += char(fields.value(1, "255").toInt());
            bits += char(fields.value(2, "255").toInt());
            if (column < 7)
                verticals += char(cell.endsWith('|') ? 'b' : 0xFF);
        }
    }
    const qsizetype last = rows.size() - 1;
    return QByteArray(1, char(last)) + char(last >> 8) + QByteArray(3, 0) + codes + verticals + channels + bits;
}

ImportedProgram importSketch(const QString& variables, const QString& sketch) {
    return must(readProgram(plcopenProgram(variables, sketch), "xml"));
}

QString runScans(const LoadedProject& loaded, const QString& inputs, const QString& shown) {
    const CompileJob job = jobFor(must(readProjectText(projectText(loaded.project))).project);
    QList<Operand> set, observed;
    QList<QStringList> values;
    for (const QString& input : inputs.split(' ')) {
        set << must(resolveColumn(input.section('=', 0, 0), job.tags));
        values << input.section('=', 1).split(set.last().isBit() ? "" : ",", Qt::SkipEmptyParts);
    }
    for (const QString& name : shown.split(' '))
        observed << must(resolveColumn(name, job.tags));
    QStringList answers;
    for (const EngineKind kind : {EngineKind::Interpreter, EngineKind::Mcs51}) {
        const auto engine = must(makeEngine(kind, job, observed, set));
        QList<QStringList> traces(observed.size());
        for (int scan = 0; scan < values[0].size(); ++scan) {
            for (int i = 0; i < set.size(); ++i)
                engine->set(set[i], must(parseValueFor(set[i], values[i][scan])));
            engine->scan();
            for (int i = 0; i < observed.size(); ++i)
                traces[i] << valueText(observed[i], engine->get(observed[i]));
        }
        QStringList columns;
        for (int i = 0; i < observed.size(); ++i)
            columns << traces[i].join(observed[i].isBit() ? "" : ",");
        answers << columns.join(' ');
    }
    answers.removeDuplicates();
    return answers.join(" or ");
}

QString operandOf(const LoadedProject& loaded, const QString& name) {
    return must(TagIndex(loaded.project.ladder.tags).resolve(name)).toString();
}

} // namespace rb::test
