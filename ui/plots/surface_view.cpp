#include "ui/plots/surface_view.h"

#include "ui/common/format.h"
#include "ui/common/label.h"
#include "ui/plots/annotations.h"
#include "ui/plots/surface_axis.h"

#include <QContextMenuEvent>
#include <QCoreApplication>
#include <QOpenGLContext>
#include <QPainter>
#include <QtDataVisualization/Q3DSurface>

namespace pricelot {
namespace {

constexpr std::size_t thinning = 2;

void showAxis(QValue3DAxis& axis, const QString& title, const Axis& values) {
    axis.setRange(0, 1);
    axis.setFormatter(new SurfaceAxis(values));
    axis.setTitle(title);
    axis.setTitleVisible(true);
    axis.setLabelAutoRotation(60);
}

float shareOf(std::size_t index, const Axis& axis) {
    return static_cast<float>(index) / static_cast<float>(axis.count - 1);
}

/// The map's colours, with grey where it is masked.
QImage coloursOf(const Heat& heat) {
    QImage texture(static_cast<int>(heat.grid.x.count), static_cast<int>(heat.grid.y.count), QImage::Format_RGB32);
    std::size_t index = 0;
    for (int row = texture.height() - 1; row >= 0; --row) {
        for (int column = 0; column < texture.width(); ++column, ++index) {
            const double value = heat.grid.values[index];
            const bool isMasked = std::isnan(value) || heat.isForbidden(index);
            texture.setPixel(column, row, isMasked ? qRgb(150, 150, 150) : rampColour(heat.colours.placeOf(value)));
        }
    }
    return texture;
}

/// The colours, with the map's markers on them.
QImage textureOf(const Chart& chart, const QPalette& palette) {
    const Heat& heat = chart.heat.value();
    QImage texture = coloursOf(heat).scaled(256, 256, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    QPainter painter(&texture);
    painter.setRenderHint(QPainter::Antialiasing);
    drawMarkers(painter, withoutLabels(chart.markers), {texture.rect(), heat.grid.x, heat.grid.y}, palette, true);
    return texture;
}

} // namespace

SurfaceView* SurfaceView::create() {
    if (QOpenGLContext probe; !probe.create()) {
        return nullptr;
    }
    auto graph = std::make_unique<Q3DSurface>();
    if (graph->hasContext()) {
        return new SurfaceView(graph.release());
    }
    return nullptr;
}

SurfaceView::SurfaceView(Q3DSurface* graph) : FigureView("Profit surface"), graph_(graph) {
    // Nothing can be drawn over a native window, so the menu button gets a strip of its own.
    QWidget* container = createWindowContainer(graph);
    container->setFocusPolicy(Qt::NoFocus);
    setContent(container);
    setContentsMargins(0, 24, 0, 0);
    auto* hint = new Label("Drag to turn. The cross is the best policy; grey is not allowed.", Ink::Muted);
    hint->setParent(this);
    hint->setGeometry(QRect({4, 3}, hint->sizeHint()));
    hint->lower();
    graph->setActiveInputHandler(nullptr);
    graph->installEventFilter(this);
    graph->setShadowQuality(QAbstract3DGraph::ShadowQualityNone);
    graph->setHorizontalAspectRatio(1);
    graph->setAspectRatio(1.6);
    graph->setLocale(QLocale());
    auto* series = new QSurface3DSeries;
    series->setDrawMode(QSurface3DSeries::DrawSurface);
    series->setFlatShadingEnabled(false);
    connect(series, &QSurface3DSeries::selectedPointChanged, this,
            [this, series](QPoint point) { series->setItemLabelFormat(readoutAt(point)); });
    graph->addSeries(series);
    pause_.setSingleShot(true);
    pause_.setInterval(150);
    connect(&pause_, &QTimer::timeout, this, &SurfaceView::present);
    applyPalette();
    SurfaceView::resetView();
}

void SurfaceView::setChart(Chart chart) {
    chart_ = std::move(chart);
    pause_.start();
}

void SurfaceView::present() {
    pause_.stop();
    if (!chart_.heat) {
        return;
    }
    const Heat& heat = *chart_.heat;
    const Grid& grid = heat.grid;
    const Interval heights{heat.colours.range().low, heat.colours.range().at(1.05)};
    auto* rows = new QSurfaceDataArray;
    for (std::size_t row = 0; row < grid.y.count; row += thinning) {
        rows->append(new QSurfaceDataRow);
        for (std::size_t column = 0; column < grid.x.count; column += thinning) {
            const double height = heights.fractionOf(heights.clamp(grid.at(column, row)), Scale::Linear);
            rows->back()->append(QVector3D(shareOf(column, grid.x), std::isnan(height) ? 0 : static_cast<float>(height),
                                           shareOf(row, grid.y)));
        }
    }
    showAxis(*graph_->axisX(), chart_.x.title, grid.x);
    showAxis(*graph_->axisZ(), chart_.y.title, grid.y);
    showAxis(*graph_->axisY(), heat.title, {heights});
    QSurface3DSeries* series = graph_->seriesList().constFirst();
    graph_->clearSelection();
    series->dataProxy()->resetArray(rows);
    series->setTexture(textureOf(chart_, palette()));
}

QString SurfaceView::readoutAt(QPoint point) const {
    if (!chart_.heat || point.x() < 0) {
        return {};
    }
    // The height would not do: the surface is cut off at the foot of the colour scale.
    const Grid& grid = chart_.heat->grid;
    const std::size_t row = thinning * static_cast<std::size_t>(point.x());
    const std::size_t column = thinning * static_cast<std::size_t>(point.y());
    const double value = grid.at(column, row);
    return numberText(grid.x.values().at(column)) + " × " + numberText(grid.y.values().at(row)) + ": " +
           (std::isnan(value) ? "no such policy" : numberText(value, 6));
}

void SurfaceView::applyPalette() {
    Q3DTheme& theme = *graph_->activeTheme();
    theme.setWindowColor(palette().color(QPalette::Base));
    theme.setBackgroundEnabled(false);
    theme.setLabelTextColor(colourOf(Ink::Text, palette()));
    theme.setLabelBackgroundColor(palette().color(QPalette::Base));
    theme.setLabelBorderEnabled(false);
    theme.setGridLineColor(colourOf(Ink::Pinned, palette()));
    theme.setSingleHighlightColor(colourOf(Ink::WhatIf, palette()));
    theme.setAmbientLightStrength(0.75F);
    theme.setLightStrength(1.5F);
    theme.setFont(QFont(font().family(), 48));
}

void SurfaceView::resetView() {
    Q3DCamera& camera = *graph_->scene()->activeCamera();
    camera.setCameraPosition(-30, 30, 88);
    camera.setTarget({0, -0.6F, 0});
}

void SurfaceView::draw(QPaintDevice& device, QSize size) {
    present();
    QPainter(&device).drawImage(QRect({}, size), graph_->renderToImage(4, 2 * size));
}

bool SurfaceView::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (event->type() == QEvent::Wheel) {
        zoom(std::pow(1.15F, static_cast<float>(static_cast<QWheelEvent*>(event)->angleDelta().y()) / 120));
    } else if (event->type() == QEvent::MouseButtonDblClick) {
        resetView();
    } else if (event->type() == QEvent::MouseMove) {
        onMouseMove(*mouse);
    } else if (event->type() == QEvent::MouseButtonPress) {
        setFocus();
        lastPixel_ = mouse->position();
        if (mouse->button() == Qt::RightButton) {
            QCoreApplication::postEvent(
                this, new QContextMenuEvent(QContextMenuEvent::Mouse, mouse->pos(), mouse->globalPosition().toPoint()));
        }
    }
    return false;
}

void SurfaceView::onMouseMove(const QMouseEvent& event) {
    const QPointF shift = event.position() - std::exchange(lastPixel_, event.position());
    Q3DCamera& camera = *graph_->scene()->activeCamera();
    if (!event.buttons().testFlag(Qt::LeftButton)) {
        graph_->scene()->setSelectionQueryPosition(event.pos());
    } else if (event.modifiers().testFlag(Qt::ShiftModifier)) {
        const QQuaternion facing = QQuaternion::fromAxisAndAngle(0, 1, 0, camera.xRotation());
        camera.setTarget(camera.target() + facing.rotatedVector(QVector3D(QPointF(-shift.x(), shift.y()) / 200)));
    } else {
        turn(shift / 3);
    }
}

void SurfaceView::turn(QPointF degrees) {
    Q3DCamera& camera = *graph_->scene()->activeCamera();
    camera.setXRotation(camera.xRotation() + static_cast<float>(degrees.x()));
    camera.setYRotation(camera.yRotation() + static_cast<float>(degrees.y()));
}

void SurfaceView::zoom(float factor) {
    Q3DCamera& camera = *graph_->scene()->activeCamera();
    camera.setZoomLevel(camera.zoomLevel() * factor);
}

void SurfaceView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const auto towards = [&](Qt::Key less, Qt::Key more) { return (key == more ? 10 : 0) - (key == less ? 10 : 0); };
    if (const QPointF degrees(towards(Qt::Key_Left, Qt::Key_Right), towards(Qt::Key_Up, Qt::Key_Down));
        !degrees.isNull()) {
        turn(degrees);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 0.8F : 1.25F);
    } else {
        FigureView::keyPressEvent(event);
    }
}

void SurfaceView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        applyPalette();
        pause_.start();
    }
}

} // namespace pricelot
