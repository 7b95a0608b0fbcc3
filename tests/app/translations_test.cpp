#include "core/base/language.h"
#include "tests/support/testing.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace rb::test {

class TranslationsTest : public QObject {
    Q_OBJECT

    static QStringList placeholders(const QString& text) {
        QStringList found;
        for (auto matches = QRegularExpression("%[1-9]").globalMatch(text); matches.hasNext();)
            found << matches.next().captured();
        found.sort();
        return found;
    }

    /// The context and source of each message in the code, as lupdate finds them now.
    static QList<std::pair<QByteArray, QString>> messages() {
        const QTemporaryDir folder;
        QProcess lupdate;
        lupdate.setWorkingDirectory(sourcePath("."));
        lupdate.start(RB_LUPDATE, {"-I", ".", "core", "comms", "runtime", "ui", "capi", "editor", "monitor", "app",
                                   "-ts", folder.filePath("all.ts")});
        lupdate.waitForFinished(120'000);
        QFile file(folder.filePath("all.ts"));
        file.open(QIODevice::ReadOnly);
        QList<std::pair<QByteArray, QString>> found;
        QByteArray context;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"name")
                context = xml.readElementText().toUtf8();
            else if (xml.name() == u"source")
                found << std::pair(context, xml.readElementText());
        }
        return found;
    }

private Q_SLOTS:
    void everyMessageIsInBothBuiltInCatalogues() {
        const auto all = messages();
        QVERIFY(all.size() > 500);
        QStringList missing;
        for (const QString language : {"ja", "th"}) {
            QTranslator catalogue;
            QVERIFY(catalogue.load(":/translations/rungbench_" + language));
            for (const auto& [context, source] : all) {
                const QString translation = catalogue.translate(context, source.toUtf8());
                if (translation.isEmpty() || placeholders(translation) != placeholders(source))
                    missing << language + ": " + source;
            }
        }
        QCOMPARE(missing.join('\n'), "");
    }

    void aMessageFollowsTheLanguageAndItsArgumentsStayText() {
        const Text text = Text::tr("Rung %1, row %2, column %3").arg(QString("%2")).arg(1234).arg(5);
        setLanguage("th");
        const QString thai = text.toString();
        setLanguage("en");
        QVERIFY(thai.contains("%2") && thai.contains("1234") && !thai.contains("row"));
        QCOMPARE(text.toString(), "Rung %2, row 1234, column 5");
    }
};

RB_TEST(TranslationsTest)

} // namespace rb::test

#include "translations_test.moc"
