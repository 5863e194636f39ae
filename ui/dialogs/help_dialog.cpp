#include "ui/dialogs/help_dialog.h"

#include "core/model/validation.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"

#include <QFile>
#include <QListWidget>
#include <QTextBrowser>
#include <QTextTable>

#include <QRegularExpression>
#include <array>

namespace pricelot {
namespace {

struct HelpPage {
    const char* title;
    QStringView file;
};

// In the order of `Topic`.
constexpr std::array pages{HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Guide"), u"guide.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "The inputs"), u""},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "The model"), u"model.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "From sales to a plan"), u"sales.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Sheets and commands"), u"sheets.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "How files are read"), u"files.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "The shop file"), u"shop.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Stock lists"), u"lists.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Forecasts"), u"forecast.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Today's order"), u"orders.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Today's price"), u"prices.md"},
                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Safety stock and simulation"), u"stock.md"},

                           HelpPage{QT_TRANSLATE_NOOP("pricelot::Text", "Suppliers, budget and space"), u"plan.md"}};

QString inputsPage() {
    QString text = "# " + Text::tr("The inputs") + "\n\n" +
                   Text::tr("Use one unit of time and one currency throughout an item.") + '\n';
    for (const ParameterGroup group : {ParameterGroup::Demand, ParameterGroup::Costs, ParameterGroup::Rules,
                                       ParameterGroup::Today, ParameterGroup::Shared}) {
        text += "\n## " + labelOf(group) + '\n';
        for (const ParameterInfo& info : parameters()) {
            // The later breaks are like the first.
            if (info.group != group || (info.partOf == Parameter::BreakQuantity1 && info.id != Parameter::BreakCost1)) {
                continue;
            }
            text += QString("\n**%1** (`%2`). %3 %4\n")
                        .arg(labelOf(info.id), qText(info.column), coreText(info.help),
                             Text::tr("Allowed: %1.").arg(wordsOf(allowedValuesPhrase(info.id))));
            if (const auto option = std::ranges::find(options(), info.id, &OptionInfo::partOf);
                option != options().end()) {
                text += QString("\n**%1** (`%2`). %3\n")
                            .arg(coreText(option->label), qText(option->column), coreText(option->help));
            }
        }
    }
    return text;
}

QString markdownOf(const HelpPage& page) {
    QFile file(":/docs/" + page.file.toString());
    if (!page.file.isEmpty() && file.open(QIODevice::ReadOnly)) {
        // The pictures show what is on the screen already.
        return QString::fromUtf8(file.readAll()).remove(QRegularExpression(R"(!\[.*\n)"));
    }
    return inputsPage();
}

/// Qt sets Markdown very tight, and takes no style sheet for it.
void loosen(QTextDocument& document) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setCellPadding(5);
            format.setBottomMargin(10);
            table->setFormat(format);
        }
    }
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
            format.setTopMargin(18);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
    }
}

} // namespace

HelpDialog::HelpDialog(QWidget* parent) : QDialog(parent), topics_(named(new QListWidget, tr("Topics"))) {
    setWindowTitle(tr("Pricelot help"));
    auto* browser = named(new QTextBrowser, tr("Help"));
    browser->setOpenLinks(false);
    browser->document()->setDocumentMargin(14);
    for (const HelpPage& page : pages) {
        topics_->addItem(Text::tr(page.title));
    }
    topics_->setSpacing(3);
    topics_->setFixedWidth(topics_->sizeHintForColumn(0) + 24);
    setContents(this, row({topics_, {browser, 1}}), 8);
    resize(920, 620);
    connect(topics_, &QListWidget::currentRowChanged, this, [browser](int row) {
        browser->setMarkdown(markdownOf(pages.at(static_cast<std::size_t>(row))));
        loosen(*browser->document());
    });
    connect(browser, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (const auto* page = std::ranges::find(pages, link.fileName(), &HelpPage::file); page != pages.end()) {
            topics_->setCurrentRow(static_cast<int>(page - pages.begin()));
        }
    });
}

void HelpDialog::showTopic(Topic topic) {
    topics_->setCurrentRow(static_cast<int>(topic));
    show();
    raise();
}

} // namespace pricelot
