#include "ui/dialogs/sales_reading.h"

#include "core/sales/sales_reader.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"
#include "ui/dialogs/sales_columns.h"

#include <QFileInfo>

namespace pricelot {

std::optional<DatedSales> readSalesAsking(QWidget* parent, const QString& path, Today today, SalesOptions options) {
    const QFileInfo file(path);
    while (true) {
        try {
            DatedSales dated;
            if (!runWithProgress(parent, Text::tr("Reading %1…").arg(file.fileName()), [&](Progress& progress) {
                    dated = readDatedSales(*openToRead(path), options, today, progress);
                })) {
                return std::nullopt;
            }
            if (std::vector<ItemSales>& items = dated.sales.items; items.size() == 1 && items.front().name.empty()) {
                items.front().name = file.completeBaseName().toStdString();
            }
            return dated;
        } catch (const SheetError& error) {
            if (error.remedy() == Remedy::None) {
                showError(parent, Text::tr("%1 cannot be opened.").arg(file.fileName()), sentenceOf(error.notice()));
                return std::nullopt;
            }
            const std::optional<SalesOptions> answer = askHowToRead(parent, path, sentenceOf(error.notice()));
            if (!answer) {
                return std::nullopt;
            }
            options = *answer;
        }
    }
}

} // namespace pricelot
