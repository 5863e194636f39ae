#include "app/item_source.h"

#include "app/console.h"
#include "app/shop_source.h"
#include "core/shop/shop.h"
#include "core/table/files.h"

#include <utility>

namespace pricelot {

QList<QCommandLineOption> ItemSource::optionsWith(QList<QCommandLineOption> ownOptions) {
    ownOptions.append({
        {"column", "Read an input from a column with another name: --column order_cost=\"Setup fee\".", "NAME=HEADER"},
        {"column-unit", "The unit of an input's column: --column-unit lead_time=days.", "NAME=UNIT"},
    });
    return ownOptions;
}

ItemSource::ItemSource(const CommandLine& commandLine, const std::vector<FillIn>& moreFillIns,
                       std::span<const Parameter> heldBack) {
    ImportOptions options = importOptionsOf(commandLine);
    for (FillIn& each : options.fillIns) {
        if (each.field.role == Role::Input && std::ranges::count(heldBack, each.field.parameter) > 0) {
            each.text.clear();
        }
    }
    options.fillIns.insert(options.fillIns.end(), moreFillIns.begin(), moreFillIns.end());
    const std::optional<QString> path = commandLine.inputPath();
    if (!path) {
        std::vector<Notice> notices;
        ahead_ = itemFromFillIns(options.fillIns, notices);
        for (const Notice& notice : notices) {
            tell(notice.withAdvice());
        }
        flagLayout_ = ahead_->layout;
        return;
    }
    name_ = nameOfInput(*path);
    naming(name_, [&] {
        file_ = namesShop(*path) ? openBytes(steadySheetOfShop(commandLine)) : openInput(*path);
        reader_.emplace(*file_, options);
    });
    readAhead();
}

std::optional<ItemBatch> ItemSource::next() {
    std::optional<ItemBatch> batch = std::exchange(ahead_, std::nullopt);
    if (batch) {
        readAhead();
    }
    return batch;
}

void ItemSource::readAhead() {
    if (!reader_) {
        return;
    }
    naming(name_, [&] { ahead_ = reader_->next(); });
    for (const std::string& notice : std::exchange(reader_->table().notices(), {})) {
        tell(name_, notice);
    }
}

ImportOptions importOptionsOf(const CommandLine& commandLine) {
    ImportOptions options{.file = commandLine.fileOptions(), .fillIns = commandLine.fillIns()};
    for (const QString& text : commandLine.values("column")) {
        if (commandLine.takesAttributes() && attributeNamed(text.section('=', 0, 0).toStdString())) {
            continue;
        }
        const Assignment assignment = parseAssignment("column", text);
        options.columns.push_back({assignment.field, assignment.value});
    }
    for (const QString& text : commandLine.values("column-unit")) {
        const Assignment assignment = parseAssignment("column-unit", text);
        options.units.push_back({assignment.field, assignment.value});
    }
    return options;
}

} // namespace pricelot
