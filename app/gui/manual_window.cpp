#include "app/gui/manual_window.h"

#include "core/base/language.h"
#include "ui/look.h"

#include <QAction>
#include <QImage>
#include <QLineEdit>
#include <QScreen>
#include <QTextTable>
#include <QToolBar>

namespace rb {
namespace {

constexpr const char* manualPageProperty = "manualPage";

QUrl manualUrl(const QString& page) {
    const QString contents = currentLanguage() == "en" ? "README" : "README." + currentLanguage();
    return {"qrc:/manual/" + (page.isEmpty() ? contents : "docs/" + page) + ".md"};
}

/// Fits pictures to the page, and gives tables some air.
class ManualBrowser : public QTextBrowser {
public:
    ManualBrowser() {
        setOpenExternalLinks(true);
        document()->setDocumentMargin(16);
        connect(this, &QTextBrowser::sourceChanged, this, [this] {
            for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
                auto* table = qobject_cast<QTextTable*>(frame);
                if (!table)
                    continue;
                QTextTableFormat format = table->format();
                format.setCellPadding(4);
                format.setBorderCollapse(true);
                format.setBorderBrush(colourOf(Tone::Muted));
                format.setTopMargin(8);
                format.setBottomMargin(8);
                table->setFormat(format);
            }
        });
    }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        return QImage(':' + source().resolved(name).path()).scaledToWidth(820, Qt::SmoothTransformation);
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget* owner) : QWidget(owner, Qt::Window), m_browser(new ManualBrowser) {
    auto* sought = new QLineEdit;
    sought->setPlaceholderText(tr("Find on this page"));
    sought->setAccessibleName(sought->placeholderText());
    connect(sought, &QLineEdit::returnPressed, this, [this, sought] {
        if (m_browser->find(sought->text()))
            return;
        m_browser->moveCursor(QTextCursor::Start);
        m_browser->find(sought->text());
    });
    QToolBar* bar = makeBar(this);
    bar->addActions(
        {makeAction(this, {"undo", tr("Back"), tr("Go to the page before"), QKeySequence::Back},
                    [this] { m_browser->backward(); }),
         makeAction(this, {"home", tr("Contents"), tr("Go to the list of pages")},
                    [this] { m_browser->setSource(manualUrl({})); }),
         makeAction(this, {"close", tr("Close"), tr("Close the manual"), Qt::Key_Escape}, [this] { close(); })});
    bar->addWidget(sought);
    stack(this, {bar, m_browser}, m_browser);
    setWindowTitle(tr("Rungbench manual"));
    resize(QSize(900, 680).boundedTo(screen()->availableSize()));
}

ManualWindow* ManualWindow::open(QWidget* owner, const QString& page) {
    auto* window = owner->findChild<ManualWindow*>();
    window = window ? window : new ManualWindow(owner);
    window->m_browser->setSource(manualUrl(page));
    window->show();
    window->activateWindow();
    window->m_browser->setFocus();
    return window;
}

void ManualWindow::assign(QWidget* widget, const QString& page) {
    widget->setProperty(manualPageProperty, page);
}

QString ManualWindow::pageFor(const QWidget* widget) {
    return !widget                                          ? QString()
           : widget->property(manualPageProperty).isValid() ? widget->property(manualPageProperty).toString()
                                                            : pageFor(widget->parentWidget());
}

} // namespace rb
