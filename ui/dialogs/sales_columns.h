#pragma once

#include "core/sales/sales.h"

#include <QWidget>

#include <set>

class QComboBox;

namespace pricelot {

class FilePreview;

/// The choices of how a sales file is read, above its first rows.
class SalesColumnsPanel : public QWidget {
    Q_OBJECT

public:
    explicit SalesColumnsPanel(const QString& path);

    [[nodiscard]] SalesOptions options() const;
    /// Shows those that a reading found, except where the user has chosen.
    void showColumns(SalesColumns columns);

signals:
    void changed();

private:
    FilePreview* preview_;
    std::map<SalesField, QComboBox*> columns_;
    std::set<SalesField> chosen_;
    QComboBox* dateOrder_;
    QComboBox* gaps_;
    QComboBox* discountKind_;
};

/// Shows what is in doubt about a file, and lets the user settle it. Empty if they give up.
std::optional<SalesOptions> askHowToRead(QWidget* parent, const QString& path, const QString& doubt);

} // namespace pricelot
