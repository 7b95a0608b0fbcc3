#include "editor/pages/print_preview.h"

#include "editor/ladder/ladder_printer.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>

namespace rb {
namespace {

constexpr int pageGap = 16;

/// A length on the paper, in the units of a printout.
int fromMillimetres(double length) {
    return int(length * Printout::pageWidth / usualPageLayout().paintRect().width());
}

QSize paperSize() {
    const QRectF paper = usualPageLayout().fullRect();
    return {fromMillimetres(paper.width()), fromMillimetres(paper.height())};
}

} // namespace

void PagesView::showPages(const Project& project, const QString& fileName, const PrintChoices& choices) {
    m_printout =
        std::make_unique<Printout>(project, fileName, choices, fromMillimetres(usualPageLayout().paintRect().height()));
    fitScrollBar();
    viewport()->update();
}

double PagesView::scale() const {
    return std::min(1.0, double(std::max(viewport()->width(), 1)) / (paperSize().width() + 2 * pageGap));
}

void PagesView::fitScrollBar() {
    const int height = qRound((pages() * (paperSize().height() + pageGap) + pageGap) * scale());
    verticalScrollBar()->setRange(0, std::max(0, height - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(sheet::plainRowHeight / 2);
}

void PagesView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colourOf(Tone::Muted));
    const QSize paper = paperSize();
    const int margin = fromMillimetres(usualPageLayout().margins().left());
    const double pitch = (paper.height() + pageGap) * scale();
    const int top = verticalScrollBar()->value();
    for (int page = int(top / pitch); page < pages() && page * pitch < top + viewport()->height(); ++page) {
        painter.resetTransform();
        painter.translate((viewport()->width() - paper.width() * scale()) / 2, page * pitch - top + pageGap * scale());
        painter.scale(scale(), scale());
        painter.fillRect(QRect({}, paper), Qt::white);
        painter.translate(margin, margin);
        m_printout->paintPage(painter, page);
    }
}

PrintPreview::PrintPreview(Project project, QString fileName, QWidget* parent)
    : QDialog(parent), m_project(std::move(project)), m_fileName(std::move(fileName)), m_pages(new PagesView),
      m_count(new QLabel) {
    auto* options = new QWidget;
    auto* row = new QHBoxLayout(options);
    for (const auto& [key, title] : {std::pair("tagComments", tr("Tag comments")),
                                     {"tagList", tr("List of tags")},
                                     {"crossReference", tr("Cross reference")}}) {
        const QString setting = QString("print/") + key;
        auto* box = new QCheckBox(title);
        box->setObjectName(key);
        box->setChecked(QSettings().value(setting, true).toBool());
        connect(box, &QCheckBox::toggled, this, [this, setting](bool on) {
            QSettings().setValue(setting, on);
            refresh();
        });
        row->addWidget(box);
    }
    row->addStretch();
    row->addWidget(m_count);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->setContentsMargins(8, 8, 8, 8);
    buttons->addButton(tr("Print…"), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons->addButton(tr("Save as PDF…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [this] { done(ToPdf); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_pages->setAccessibleName(tr("Print preview"));
    stack(this, {options, m_pages, buttons}, m_pages);
    setWindowTitle(tr("Print preview"));
    resize(QSize(940, 900).boundedTo(screen()->availableSize() * 0.9));
    refresh();
}

PrintChoices PrintPreview::choices() {
    const auto chosen = [](const QString& key) { return QSettings().value("print/" + key, true).toBool(); };
    return {chosen("tagComments"), chosen("tagList"), chosen("crossReference")};
}

void PrintPreview::refresh() {
    m_pages->showPages(m_project, m_fileName, choices());
    m_count->setText(tr("Pages: %1").arg(m_pages->pages()));
}

} // namespace rb
