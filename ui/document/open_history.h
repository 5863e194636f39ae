#pragma once

#include "core/sales/shop_forecast.h"

#include <QObject>

namespace pricelot {

/// The sales history that stands beside the item sheet. It is not saved with it.
class OpenHistory : public QObject {
    Q_OBJECT

public:
    /// Null if there is none.
    [[nodiscard]] const std::shared_ptr<const ShopForecast>& forecast() const { return forecast_; }
    [[nodiscard]] const QString& fileName() const { return fileName_; }

    void set(std::shared_ptr<const ShopForecast> forecast, const QString& fileName) {
        forecast_ = std::move(forecast);
        fileName_ = fileName;
        emit changed();
    }

signals:
    void changed();

private:
    std::shared_ptr<const ShopForecast> forecast_;
    QString fileName_;
};

} // namespace pricelot
