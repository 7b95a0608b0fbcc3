#include "core/base/files.h"
#include "editor/ladder/ladder_printer.h"
#include "editor/ladder/text_wrap.h"
#include "editor/pages/diff_view.h"
#include "editor/pages/print_preview.h"
#include "tests/support/ladders.h"
#include "tests/support/testing.h"

#include <QApplication>
#include <QProcess>
#include <QTemporaryDir>

namespace rb::test {

class PrintingTest : public QObject {
    Q_OBJECT

    static Project conveyor() {
        return projectFrom(
            "TAG Conveyor_Motor_Overload_Relay 3200 \"thermal trip\" / TAG BottlesInTheCurrentCrate D0 / TAG Idle M7 / "
            "SECTION \"Filling line\" / LD Conveyor_Motor_Overload_Relay / MOV #1 BottlesInTheCurrentCrate / OUT M5 / "
            "LD 3201 / OUT 0001 / LD M5 / AND 3200 / OUT 0000");
    }

    /// As another program reads it, in the order in which it was drawn and with no spaces.
    static QString textIn(const QByteArray& pdf) {
        const QTemporaryDir folder;
        must(writeFile(folder.filePath("a.pdf"), pdf));
        QProcess reader;
        reader.start("pdftotext", {"-raw", folder.filePath("a.pdf"), "-"});
        reader.waitForFinished();
        return QString::fromUtf8(reader.readAllStandardOutput()).simplified().remove(' ');
    }

private Q_SLOTS:
    void namesAreWholeOnTheRungsAndTheRestCanBeChosen() {
        const QString bare = textIn(ladderPdf(conveyor(), "a", {false, false, false}));
        for (const char* text : {"Conveyor_Motor_Overload_Relay", "BottlesInTheCurrentCrate", "Fillingline"})
            RB_CONTAINS(bare, text);
        QVERIFY(!bare.contains("thermal") && !bare.contains("Idle") && !bare.contains("…"));
        RB_CONTAINS(textIn(ladderPdf(conveyor(), "a", {true, false, false})), "thermaltrip");
        RB_CONTAINS(textIn(ladderPdf(conveyor(), "a", {false, true, false})), "IdleM7");
        const QString references = textIn(ladderPdf(conveyor(), "a", {false, false, true}));
        RB_CONTAINS(references, "3200Conveyor_Motor_Overload_Relay1,3");
        RB_CONTAINS(references, "M513");
    }

    void wrappingLosesNoLetterAndKeepsToItsWidth() {
        const RungMeasure measure(QApplication::font());
        for (const QString& name : {QString("WWWWWWWWWWWWWWWWWWWWWWWW"), QString("ปั๊มน้ำหล่อเย็นตัวที่หนึ่งทำงาน"),
                                    QString("第一コンベヤモータ過負荷異常"), QString("a_b_").repeated(40)}) {
            const QStringList lines = wrappedLines(name, measure.font(), 96);
            QCOMPARE(lines.join(QString()), name);
            for (const QString& line : lines)
                QVERIFY2(QFontMetrics(measure.font()).horizontalAdvance(line) <= 97, qPrintable(line));
        }
    }

    void thePreviewHasThePagesOfThePdf() {
        Project project = conveyor();
        for (int copies = 0; copies < 4; ++copies)
            project.ladder.rungs += project.ladder.rungs;
        project.ladder.rungs[5].setElement(0, 1, {Op::Contact, {QString("x").repeated(2000)}}); // Higher than a page.
        const PrintPreview preview(project, "a", nullptr);
        const int pages = preview.findChild<PagesView*>()->pages();
        QVERIFY(pages > 3);
        RB_CONTAINS(textIn(ladderPdf(project, "a", PrintPreview::choices())), QString("Page%1of%1").arg(pages));
    }

    void theDiffIsAtFullSize() {
        DiffView view;
        view.resize(900, 500);
        view.compare(conveyor(), "old", projectFrom("LD 3200 / OUT 0000"), "new");
        view.show();
        QVERIFY(view.scale() >= 1 && !view.grab().isNull());
    }
};

RB_TEST(PrintingTest)

} // namespace rb::test

#include "printing_test.moc"
