#include "core/base/text_decoding.h"
#include "core/formats/intel_hex.h"
#include "core/formats/junit.h"
#include "core/formats/plcopen/plcopen.h"
#include "core/formats/program_file.h"
#include "core/formats/tag_table.h"
#include "tests/support/judges.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QScopeGuard>
#include <QXmlStreamReader>

namespace rb::test {

/// What users type stays text in every file that is written, and no locale changes those files.
class UsersTextTest : public QObject {
    Q_OBJECT

    static Project projectWith(const QString& text) {
        Project project = projectFrom(
            "TICK 2.5ms / TAG Go 3200 / TAG Limit D0 = 12345 / LD Go / TON T0 1234.5ms / ADD Limit #1000 D1 / OUT 0000");
        project.title = project.ladder.tags[0].comment = project.ladder.rungs[0].comment = text;
        return project;
    }

    static QByteArray junitOf(const QString& text) {
        TestResult result;
        result.verdict = TestResult::Verdict::Failed;
        result.message = Text::verbatim(text);
        return junitReport(text, {{text, {}}}, {result});
    }

    static QByteArrayList everyFile() {
        const Project project = projectWith("x");
        const Firmware firmware = must(compile(jobFor(project)));
        const QByteArray xml = must(exportPlcopen(project)).first;
        return {projectText(project).toUtf8(),
                must(exportInstructionList(project)).first,
                xml,
                projectText(must(readProgram(xml, "xml")).project).toUtf8(),
                tagTableText(project.ladder.tags).toUtf8(),
                junitOf("x"),
                firmware.listing.toUtf8(),
                firmware.map.toUtf8(),
                intelHexText(firmware.image)};
    }

private Q_SLOTS:
    void staysText_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("inXml");
        for (const QString text :
             {"<b>x</b> &amp; ]]>", "=1+1", "@SUM(A1);\"x\",y", "one\n ljmp 0\nOUT 0001", "%1 \\n 😀"})
            QTest::newRow(qPrintable(text.simplified())) << text << text;
        QTest::newRow("control characters") << "a\x01\x1B[2J\x1A\x7F!"
                                            << "a  [2J \x7F!";
    }

    void staysText() {
        QFETCH(QString, text);
        QFETCH(QString, inXml);
        const Project project = projectWith(text);
        QVERIFY(must(readProgram(projectText(project).toUtf8(), projectSuffix)).project == project);
        QVERIFY(must(readProgram(must(exportInstructionList(project)).first, "il")).project.ladder == project.ladder);

        const QString table = must(decodeText(spreadsheetBytes(tagTableText(project.ladder.tags)))).text;
        QVERIFY(must(readTagTable(table)) == project.ladder.tags);
        QVERIFY(!QString("=+-@").contains(must(readCsv(table))[1].cell(2).front()));

        const Project back = must(readProgram(must(exportPlcopen(project)).first, "xml")).project;
        QCOMPARE(QStringList({back.title, back.ladder.tags[0].comment, back.ladder.rungs[0].comment}),
                 QStringList(3, inXml));

        QXmlStreamReader junit(junitOf(text));
        for (const QString attribute : {"name", "name", "message"}) {
            QVERIFY(junit.readNextStartElement());
            QCOMPARE(junit.attributes().value(attribute).toString(), inXml);
        }

        const Firmware firmware = must(compile(jobFor(project)));
        QVERIFY(firmware.image == must(compile(jobFor(projectWith({})))).image);
        QVERIFY(assembleWithAs31(firmware.listing) == firmware.image);
    }

    void anUnfinishedTagIsNoFormula() {
        RB_CONTAINS(tagTableText({{"a", "=1+1", "", "=2"}, {"b", "D0", "", "-5"}}), "a,'=1+1,,'=2\r\nb,D0,,-5");
    }

    void halfACharacterIsNotWrittenToXml() { QCOMPARE(xmlSafe(QString("a") + QChar(0xD83D) + "b😀"), "a b😀"); }

    void filesAreTheSameInEveryLocale() {
        const QByteArrayList usual = everyFile();
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        for (const QString name : {"th_TH", "de_DE", "ar_EG"}) {
            QLocale::setDefault(QLocale(name));
            QCOMPARE(everyFile(), usual);
        }
    }
};

RB_TEST(UsersTextTest)

} // namespace rb::test

#include "users_text_test.moc"
