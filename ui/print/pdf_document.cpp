#include "ui/print/pdf_document.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/base/translated.h"
#include "core/base/version.h"
#include "ui/print/chart_painter.h"
#include "ui/print/column_widths.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>
#include <QUuid>

#include <atomic>

namespace gaitdesk {
namespace {

constexpr double per_mm = 10;
constexpr double margin = 16 * per_mm;
constexpr double gutter = 2 * per_mm;

std::atomic<bool> reproducible = false;

/// Qt cannot be told to leave the dates out. Spaces in their place keep the file's table of offsets true. The first
/// match that begins a line is Qt's own, as it writes the dates before any content and text in UTF-16.
void blankDates(QByteArray& pdf)
{
    for (const char* key : {"\n/CreationDate (", "\n/ModDate ("}) {
        if (const qsizetype start = pdf.indexOf(key); start >= 0) {
            std::fill(pdf.begin() + start + 1, pdf.begin() + pdf.indexOf(')', start) + 1, ' ');
        }
    }
}

/// Text broken into lines. A word longer than the line, such as a file name, is broken too.
std::shared_ptr<QTextLayout> wrapped(QString text, const QFont& font, double width, Qt::Alignment alignment)
{
    auto layout = std::make_shared<QTextLayout>(text.remove('\r').replace('\n', QChar::LineSeparator), font);
    QTextOption option(alignment | Qt::AlignAbsolute);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout->setTextOption(option);
    layout->setCacheEnabled(true); // Else the text is shaped a second time when it is drawn.
    layout->beginLayout();
    double y = 0;
    for (QTextLine line = layout->createLine(); line.isValid(); line = layout->createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, y});
        y += line.height() * 1.06;
    }
    layout->endLayout();
    return layout;
}

void rule(QPainter& painter, const QRectF& box, const QColor& colour, double thickness)
{
    painter.fillRect(QRectF(box.left(), box.bottom() - thickness, box.width(), thickness), colour);
}

} // namespace

struct PdfDocument::Cell {
    QString text;
    double width = 0;
    QFont font;
    QColor colour = Inks::forPaper().text;
    Qt::Alignment alignment = Qt::AlignLeft;
};

QFont PdfDocument::font(double size_pt, bool bold)
{
    QFont font;
    font.setFamilies({"Noto Sans", "Segoe UI", "Helvetica Neue", "DejaVu Sans", "WenQuanYi Micro Hei"});
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(qRound(size_pt * 25.4 / 72 * per_mm));
    font.setHintingPreference(QFont::PreferNoHinting);
    // Any spacing turns ligatures off, which would keep a search from finding “file”.
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.02);
    font.setBold(bold);
    return font;
}

PdfDocument::PdfDocument(QString title, QString footer, QPageSize::PageSizeId paper)
    : title_(std::move(title)), footer_(std::move(footer)), paper_(paper),
      body_(QRectF(QPointF(), paper_.size(QPageSize::Millimeter) * per_mm)
                .adjusted(margin, margin - 2 * per_mm, -margin, -margin))
{
}

PdfDocument::Block PdfDocument::row(const std::vector<Cell>& cells, double padding) const
{
    std::vector<std::shared_ptr<QTextLayout>> layouts;
    double height = 0;
    for (const Cell& cell : cells) {
        const double width = cell.width - (&cell == &cells.back() ? 0 : gutter);
        layouts.push_back(wrapped(cell.text, cell.font, width, cell.alignment));
        height = std::max(height, layouts.back()->boundingRect().height());
    }
    return {.height = height + 2 * padding, .paint = [cells, layouts, padding](QPainter& painter, const QRectF& box) {
                double x = box.left();
                for (std::size_t i = 0; i < cells.size(); ++i) {
                    painter.setPen(cells[i].colour);
                    layouts[i]->draw(&painter, {x, box.top() + padding});
                    x += cells[i].width;
                }
            }};
}

void PdfDocument::masthead(const QString& subtitle, const QImage& logo)
{
    const QSizeF logo_size =
        logo.isNull() ? QSizeF(0, 0) : QSizeF(logo.size()).scaled(45 * per_mm, 15 * per_mm, Qt::KeepAspectRatio);
    const double width = body_.width() - logo_size.width() - gutter;
    const Block title = row({{title_, width, font(17, true)}}, 0);
    Block lab = row({}, 0);
    if (!subtitle.isEmpty()) {
        lab = row({{subtitle, width, font(10), Inks::forPaper().faint()}}, 4);
    }
    drawing(std::max(title.height + lab.height, logo_size.height()) / per_mm + 2.5,
            [=](QPainter& painter, const QRectF& box) {
                title.paint(painter, box);
                lab.paint(painter, box.translated(0, title.height));
                painter.drawImage(QRectF(QPointF(box.right() - logo_size.width(), box.top()), logo_size), logo);
                rule(painter, box, Inks::forPaper().accent, 5);
            });
    blocks_.push_back(row({}, per_mm));
}

void PdfDocument::heading(const QString& text)
{
    for (Block block :
         {row({}, 1.6 * per_mm), row({{text, body_.width(), font(11, true), Inks::forPaper().accent}}, 8)}) {
        block.keep_with_next = true;
        blocks_.push_back(std::move(block));
    }
}

void PdfDocument::paragraph(const QString& text, Style style)
{
    const Inks inks = Inks::forPaper();
    const double indent = style == Style::Caution ? 2.5 * per_mm : 0;
    const auto layout = wrapped(text,
                                font(style == Style::Small     ? 7.5
                                     : style == Style::Caution ? 8.5
                                                               : 9),
                                body_.width() - indent, Qt::AlignLeft);
    // A block for each line, so that a long text runs on over the page.
    for (int index = 0; index < layout->lineCount(); ++index) {
        drawing(layout->lineAt(index).height() * 1.06 / per_mm, [=](QPainter& painter, const QRectF& box) {
            if (style == Style::Caution) {
                painter.fillRect(QRectF(box.left(), box.top(), 7, box.height() + 1), inks.caution);
            }
            painter.setPen(style == Style::Small ? inks.faint() : inks.text);
            const QTextLine line = layout->lineAt(index);
            line.draw(&painter, {box.left() + indent, box.top() - line.y()});
        });
    }
    blocks_.push_back(row({}, 0.6 * per_mm));
}

void PdfDocument::facts(const std::vector<std::pair<QString, QString>>& facts, int columns)
{
    const double label_width = 30 * per_mm;
    std::vector<Cell> cells;
    for (const auto& [label, value] : facts) {
        if (!value.isEmpty()) {
            cells.push_back({label, label_width, font(8.5), Inks::forPaper().faint()});
            cells.push_back({value, body_.width() / columns - label_width, font(8.5)});
        }
        if (std::ssize(cells) == 2LL * columns) {
            blocks_.push_back(row(std::exchange(cells, {}), 4));
        }
    }
    if (!cells.empty()) {
        blocks_.push_back(row(cells, 4));
    }
}

void PdfDocument::table(ReportTable table)
{
    table.size_pt = table.size_pt > 0 ? table.size_pt : table.header.size() > 4 ? 7 : 8;
    const std::vector<double> widths = columnWidths(table, body_.width(), gutter);
    const auto ruled = [&](const QStringList& texts, bool bold) {
        std::vector<Cell> cells;
        for (qsizetype i = 0; i < std::min<qsizetype>(texts.size(), table.widths.size()); ++i) {
            const bool marked =
                !bold && std::ranges::count(table.bold, std::pair<int, int>(&texts - table.rows.data(), i)) > 0;
            cells.push_back({.text = texts[i],
                             .width = widths[i],
                             .font = font(table.size_pt, bold || marked),
                             .alignment = table.isLeftAligned(i) ? Qt::AlignLeft : Qt::AlignRight});
        }
        // A short row's last cell takes the rest of the line.
        for (std::size_t i = cells.size(); i < table.widths.size() && !cells.empty(); ++i) {
            cells.back().width += widths[i];
        }
        Block block = row(cells, table.size_pt * 0.8);
        block.keep_with_next = bold;
        block.paint = [text = block.paint, bold](QPainter& painter, const QRectF& box) {
            text(painter, box);
            rule(painter, box, bold ? Inks::forPaper().faint() : Inks::forPaper().grid, 1.5);
        };
        return block;
    };
    std::shared_ptr<const Block> header;
    if (!table.header.isEmpty()) {
        header = std::make_shared<Block>(ruled(table.header, true));
        blocks_.push_back(*header);
    }
    for (const QStringList& texts : table.rows) {
        blocks_.push_back(ruled(texts, texts.size() == 1 && table.widths.size() > 1));
        blocks_.back().header = header;
    }
    blocks_.push_back(row({}, per_mm));
}

void PdfDocument::charts(const std::vector<Chart>& charts, double height_mm, int columns)
{
    for (std::size_t first = 0; first < charts.size(); first += columns) {
        const std::vector<Chart> line(charts.begin() + first,
                                      charts.begin() + std::min(charts.size(), first + columns));
        drawing(height_mm, [line, columns](QPainter& painter, const QRectF& box) {
            painter.setFont(font(7));
            const double width = (box.width() + gutter) / columns;
            for (std::size_t i = 0; i < line.size(); ++i) {
                if (line[i].series.empty() && line[i].title.isEmpty()) { // It only keeps a place in the grid.
                    continue;
                }
                paintChart(painter, {box.left() + i * width, box.top() + per_mm, width - gutter, box.height() - per_mm},
                           line[i], Inks::forPaper());
            }
        });
    }
}

void PdfDocument::chartStack(std::vector<Chart> stack, double height_mm)
{
    QStringList named;
    for (Chart& chart : stack) {
        for (Series& series : chart.series) {
            named << (named.contains(series.name) ? std::exchange(series.name, {}) : series.name);
        }
        charts({chart}, height_mm);
        blocks_.back().keep_with_next = &chart != &stack.back();
    }
}

void PdfDocument::drawing(double height_mm, Painter paint)
{
    blocks_.push_back({.height = height_mm * per_mm, .paint = std::move(paint)});
}

void PdfDocument::together(const std::function<void()>& add)
{
    const std::size_t first = blocks_.size();
    add();
    for (std::size_t i = first; i + 1 < blocks_.size(); ++i) {
        blocks_[i].keep_with_next = true;
    }
}

void PdfDocument::pageBreak()
{
    blocks_.push_back(row({}, 0));
    blocks_.back().starts_page = true;
}

std::vector<std::vector<const PdfDocument::Block*>> PdfDocument::pages() const
{
    std::vector<std::vector<const Block*>> pages(1);
    double used = 0;
    for (auto block = blocks_.begin(); block != blocks_.end(); ++block) {
        double needed = block->height;
        for (auto kept = block; kept->keep_with_next && kept + 1 != blocks_.end(); ++kept) {
            needed += (kept + 1)->height;
        }
        // Mere spacing may hang over the bottom: it must not open a page of its own.
        const bool spacing = !block->keep_with_next && block->height <= 2 * per_mm;
        if (used > 0 && (block->starts_page || (used + needed > body_.height() && !spacing))) {
            pages.emplace_back();
            used = 0;
            if (block->header) {
                pages.back().push_back(block->header.get());
                used = block->header->height;
            }
        }
        pages.back().push_back(&*block);
        used += block->height;
    }
    return pages;
}

void PdfDocument::print(QPagedPaintDevice& device) const
{
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error({.problem = Problem::CannotWrite,
                     .cause = Text::tr("The report could not be printed."),
                     .remedy = Text::tr("Check the printer, or export the report as a PDF.")});
    }
    const QSizeF sheet = paper_.size(QPageSize::Millimeter) * per_mm;
    const double scale = std::min(device.width() / sheet.width(), device.height() / sheet.height());
    painter.scale(scale, scale);
    const auto all = pages();
    for (std::size_t page = 0; page < all.size(); ++page) {
        if (page > 0) {
            device.newPage();
        }
        double y = body_.top();
        for (const Block* block : all[page]) {
            painter.save();
            block->paint(painter, {body_.left(), y, body_.width(), block->height});
            painter.restore();
            y += block->height;
        }
        const double number_width = 30 * per_mm;
        const QString footer = QFontMetricsF(font(7)).elidedText(footer_.simplified(), Qt::ElideMiddle,
                                                                 body_.width() - number_width - 2 * gutter);
        const QColor faint = Inks::forPaper().faint();
        row({{footer, body_.width() - number_width, font(7), faint},
             {Text::tr("Page %1 of %2").arg(page + 1).arg(all.size()), number_width, font(7), faint, Qt::AlignRight}},
            4 * per_mm)
            .paint(painter, body_.translated(0, body_.height()));
    }
}

QByteArray PdfDocument::toPdf() const
{
    const InUsersLanguage for_reading;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title_);
    writer.setCreator("gaitdesk " + version());
    writer.setPageSize(paper_);
    writer.setPageMargins({0, 0, 0, 0});
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0) // Which adds a random ID, and the dates once more as XMP.
    if (reproducible) {
        writer.setDocumentId(QUuid::createUuidV5(QUuid(), title_ + footer_));
        writer.setDocumentXmpMetadata(R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"/>)");
    }
#endif
    print(writer);
    if (reproducible) {
        blankDates(buffer.buffer());
    }
    return buffer.data();
}

void PdfDocument::makeReproducible()
{
    QHashSeed::setDeterministicGlobalSeed(); // Qt writes the fonts in the order of a hash table.
    reproducible = true;
}

} // namespace gaitdesk
