#include "core/base/language.h"
#include "tests/support/testing.h"

#include <QBuffer>
#include <QColorDialog>
#include <QCommandLineParser>
#include <QDockWidget>
#include <QFile>
#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPageSetupDialog>
#include <QPlainTextEdit>
#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QSerialPort>
#include <QtWidgets>

namespace rb::test {

/// Qt's own dialogs and menus, for which Qt has no Thai and only most of the Japanese.
class QtTranslationsTest : public QObject {
    Q_OBJECT

    static QStringList textsIn(const QWidget& widget) {
        QStringList texts = {widget.windowTitle()};
        for (const QObject* child : widget.findChildren<QObject*>()) {
            const bool labelled = qobject_cast<const QLabel*>(child) || qobject_cast<const QAbstractButton*>(child) ||
                                  qobject_cast<const QAction*>(child);
            texts << child->property("title").toString() << child->property("toolTip").toString()
                  << (labelled ? child->property("text").toString().section('\t', 0, 0) : QString());
            if (const auto* tabs = qobject_cast<const QTabBar*>(child))
                for (int tab = 0; tab < tabs->count(); ++tab)
                    texts << tabs->tabText(tab);
        }
        return texts;
    }

    static QStringList textsInQt() {
        QStringList texts;
        QFileDialog files;
        files.setOption(QFileDialog::DontUseNativeDialog);
        QColorDialog colours;
        colours.setOption(QColorDialog::DontUseNativeDialog);
        QMessageBox box(QMessageBox::Question, {}, {},
                        QMessageBox::StandardButtons(QMessageBox::ButtonMask) & 0xFFFFC00);
        box.setDetailedText("1");
        QInputDialog input;
        input.setLabelText(input.labelText());
        QPrinter printer;
        texts << textsIn(files) << textsIn(colours) << textsIn(box) << textsIn(input) << textsIn(QProgressDialog())
              << textsIn(QPrintDialog(&printer)) << textsIn(QPageSetupDialog(&printer))
              << textsIn(QPrintPreviewDialog(&printer)) << textsIn(QDockWidget())
              << textsIn(*QLineEdit().createStandardContextMenu())
              << textsIn(*QPlainTextEdit().createStandardContextMenu());

        const QFileSystemModel model;
        for (int column = 0; column < model.columnCount(); ++column)
            texts << model.headerData(column, Qt::Horizontal).toString();
        QUndoStack stack;
        QCommandLineParser parser;
        texts << stack.createUndoAction(&stack)->text() << parser.addHelpOption().description()
              << parser.addVersionOption().description() << QBuffer().errorString();
        QSerialPort port;
        port.close();
        return texts << port.errorString();
    }

private Q_SLOTS:
    void cleanup() { setLanguage("en"); }

    void nothingInQtsDialogsIsLeftInEnglish() {
        const QRegularExpression english("^[ -~]*[a-z]{3}[ -~]*$");
        QVERIFY(textsInQt().filter(english).size() > 100);
        for (const QString language : {"th", "ja"}) {
            setLanguage(language);
            QCOMPARE(textsInQt().filter(english).join(" | "), "");
        }
    }

    void ourTranslationsOfQtKeepTheirPlaceholders() {
        for (const QString language : {"th", "ja"}) {
            setLanguage(language);
            QFile file(sourcePath("translations/qt_" + language + ".ts"));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QByteArray context;
            for (QXmlStreamReader xml(&file); !xml.atEnd();) {
                if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"name")
                    context = xml.readElementText().toUtf8();
                if (!xml.isStartElement() || xml.name() != u"source")
                    continue;
                const QString source = xml.readElementText();
                const QString shown = QCoreApplication::translate(context, source.toUtf8());
                QVERIFY2(shown != source || source == "&HTML:", qPrintable(source));
                for (const QString mark : {"%1", "%2", "&"})
                    QVERIFY2(shown.count(mark) == source.count(mark), qPrintable(source));
            }
        }
    }
};

RB_TEST(QtTranslationsTest)

} // namespace rb::test

#include "qt_translations_test.moc"
