<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>figures</name>
    <message>
      <source>Reset zoom</source>
      <translation>Đặt lại thu phóng</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Đồ thị</translation>
    </message>
    <message>
      <source>Wheel: zoom · Drag: pan · Right click: more</source>
      <translation>Con lăn: thu phóng · Kéo: di chuyển · Chuột phải: thêm lệnh</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>Sao chép hình</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>Lưu hình…</translation>
    </message>
    <message>
      <source>PDF (vector)</source>
      <translation>PDF (vectơ)</translation>
    </message>
    <message>
      <source>SVG (vector)</source>
      <translation>SVG (vectơ)</translation>
    </message>
    <message>
      <source>As the window</source>
      <translation>Như cửa sổ</translation>
    </message>
    <message>
      <source>{number} dpi</source>
      <translation>{number} dpi</translation>
    </message>
    <message>
      <source>mm</source>
      <translation>mm</translation>
    </message>
    <message>
      <source>pt</source>
      <translation>pt</translation>
    </message>
    <message>
      <source>Black and white</source>
      <translation>Đen trắng</translation>
    </message>
    <message>
      <source>Print the title</source>
      <translation>In tiêu đề</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Định dạng</translation>
    </message>
    <message>
      <source>Resolution</source>
      <translation>Độ phân giải</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Chiều rộng</translation>
    </message>
    <message>
      <source>Height of the plots</source>
      <translation>Chiều cao đồ thị</translation>
    </message>
    <message>
      <source>Font size</source>
      <translation>Cỡ chữ</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Ngôn ngữ</translation>
    </message>
    <message>
      <source>Double-click a text to change it, or clear it.</source>
      <translation>Nhấp đúp vào dòng chữ để sửa hoặc xóa.</translation>
    </message>
    <message>
      <source>Usual look</source>
      <translation>Kiểu mặc định</translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation>Lưu hình</translation>
    </message>
    <message>
      <source>Save all pictures</source>
      <translation>Lưu tất cả các hình</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Tiêu đề</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Trục</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Chú giải</translation>
    </message>
    <message>
      <source>Titles and legend</source>
      <translation>Tiêu đề và chú giải</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Khoảng cách</translation>
    </message>
    <message>
      <source>Apparent velocity</source>
      <translation>Vận tốc biểu kiến</translation>
    </message>
    <message>
      <source>Observed</source>
      <translation>Quan sát</translation>
    </message>
    <message>
      <source>Other picks</source>
      <translation>Các điểm đo khác</translation>
    </message>
    <message>
      <source>Other shots</source>
      <translation>Các điểm nổ khác</translation>
    </message>
    <message>
      <source>Excluded</source>
      <translation>Đã loại</translation>
    </message>
    <message>
      <source>Shot no.</source>
      <translation>Điểm nổ</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Độ lệch</translation>
    </message>
    <message>
      <source>Computed</source>
      <translation>Tính toán</translation>
    </message>
    <message>
      <source>Blunder</source>
      <translation>Sai số thô</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Vận tốc</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Thay đổi</translation>
    </message>
    <message>
      <source>Mean curve</source>
      <translation>Đường cong trung bình</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Độ sâu</translation>
    </message>
    <message>
      <source>Vertical exaggeration ×{factor}</source>
      <translation>Phóng đại đứng ×{factor}</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Độ cao</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Điểm nổ</translation>
    </message>
    <message>
      <source>Shot left out</source>
      <translation>Điểm nổ bị loại</translation>
    </message>
    <message>
      <source>Boundary</source>
      <translation>Ranh giới</translation>
    </message>
    <message>
      <source>Distance along the line</source>
      <translation>Khoảng cách dọc tuyến</translation>
    </message>
    <message>
      <source>All shots, pooled by offset</source>
      <translation>Mọi điểm nổ, gộp theo khoảng cách</translation>
    </message>
    <message>
      <source>The whole line</source>
      <translation>Toàn tuyến</translation>
    </message>
    <message>
      <source>Vertical ×{factor}</source>
      <translation>Chiều đứng ×{factor}</translation>
    </message>
    <message>
      <source>This shot</source>
      <translation>Điểm nổ này</translation>
    </message>
    <message>
      <source>Single shots</source>
      <translation>Từng điểm nổ</translation>
    </message>
    <message>
      <source>Put in: cells of {width} by {height}</source>
      <translation>Đưa vào: ô {width} × {height}</translation>
    </message>
    <message>
      <source>Found from these shots, with their noise: correlation {likeness}</source>
      <translation>Tìm được từ các điểm nổ này, kèm nhiễu: tương quan {likeness}</translation>
    </message>
    <message>
      <source>The result is out of date</source>
      <translation>Kết quả đã cũ</translation>
    </message>
    <message numerus="yes">
      <source>{count} first [arrival|arrivals]</source>
      <translation>
        <numerusform>{count} sóng đến đầu tiên</numerusform>
      </translation>
    </message>
    <message>
      <source>RMS {rms}</source>
      <translation>RMS {rms}</translation>
    </message>
    <message numerus="yes">
      <source>{count} sharp [layer|layers].</source>
      <translation>
        <numerusform>{count} lớp có ranh giới rõ.</numerusform>
      </translation>
    </message>
    <message>
      <source>Smooth ground.</source>
      <translation>Nền biến đổi từ từ.</translation>
    </message>
    <message>
      <source>Seen down to {depth} at most.</source>
      <translation>Thấy được sâu nhất tới {depth}.</translation>
    </message>
    <message>
      <source>Picks with midpoints from {first} to {last}</source>
      <translation>Các điểm đo có điểm giữa từ {first} đến {last}</translation>
    </message>
    <message>
      <source>Left of the source</source>
      <translation>Bên trái nguồn</translation>
    </message>
    <message>
      <source>Selected pick's ray</source>
      <translation>Tia của điểm đã chọn</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Nguồn</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>Nước</translation>
    </message>
    <message>
      <source>From vertical</source>
      <translation>So với phương đứng</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>độ</translation>
    </message>
    <message>
      <source>Emergence angle</source>
      <translation>Góc ló</translation>
    </message>
    <message>
      <source>Ray theory gives no amplitude for head waves.</source>
      <translation>Lý thuyết tia không cho biên độ của sóng đầu.</translation>
    </message>
    <message>
      <source>Amplitude</source>
      <translation>Biên độ</translation>
    </message>
    <message>
      <source>Relative amplitude</source>
      <translation>Biên độ tương đối</translation>
    </message>
    <message>
      <source>P waves</source>
      <translation>Sóng P</translation>
    </message>
    <message>
      <source>S waves</source>
      <translation>Sóng S</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Hệ số Poisson</translation>
    </message>
    <message>
      <source>No result yet. Press Start.</source>
      <translation>Chưa có kết quả. Hãy nhấn Bắt đầu.</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Đang tính…</translation>
    </message>
    <message>
      <source>No model</source>
      <translation>Không có mô hình</translation>
    </message>
    <message>
      <source>Estimating the errors…</source>
      <translation>Đang ước lượng sai số…</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Thời gian</translation>
    </message>
    <message>
      <source>Velocity of S waves</source>
      <translation>Vận tốc sóng S</translation>
    </message>
    <message>
      <source>Overview</source>
      <translation>Tổng quan</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Làm trơn</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Độ khớp</translation>
    </message>
    <message>
      <source>Rays</source>
      <translation>Tia sóng</translation>
    </message>
    <message>
      <source>Refracted wave</source>
      <translation>Sóng khúc xạ</translation>
    </message>
    <message>
      <source>Head wave</source>
      <translation>Sóng đầu</translation>
    </message>
    <message>
      <source>Reflected wave</source>
      <translation>Sóng phản xạ</translation>
    </message>
    <message>
      <source>Trial model</source>
      <translation>Mô hình thử</translation>
    </message>
    <message>
      <source>Spline</source>
      <translation>Đường spline</translation>
    </message>
    <message>
      <source>Trial inflection</source>
      <translation>Điểm uốn thử</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>RMS</translation>
    </message>
    <message>
      <source>Misfit of the splines</source>
      <translation>Độ lệch của spline</translation>
    </message>
    <message>
      <source>Inflection</source>
      <translation>Điểm uốn</translation>
    </message>
    <message>
      <source>No picks yet. Paste X, T columns into the table.</source>
      <translation>Chưa có điểm đo. Hãy dán các cột X, T vào bảng.</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Mô hình</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Các lớp đã biết</translation>
    </message>
    <message>
      <source>Layer {number}</source>
      <translation>Lớp {number}</translation>
    </message>
    <message>
      <source>Unresolved velocity</source>
      <translation>Vận tốc không xác định được</translation>
    </message>
    <message>
      <source>Half-space</source>
      <translation>Nửa không gian</translation>
    </message>
    <message>
      <source>Second model, same fit</source>
      <translation>Mô hình thứ hai, cùng độ khớp</translation>
    </message>
    <message>
      <source>No turning rays</source>
      <translation>Không có tia quay đầu</translation>
    </message>
    <message>
      <source>90 % band</source>
      <translation>Dải 90 %</translation>
    </message>
    <message>
      <source>Waveguide floor, for a thickness of {least}–{most}</source>
      <translation>Đáy lớp vận tốc thấp, bề dày {least}–{most}</translation>
    </message>
    <message>
      <source>Source at {depth}</source>
      <translation>Nguồn ở độ sâu {depth}</translation>
    </message>
    <message>
      <source>unresolved</source>
      <translation>không xác định</translation>
    </message>
    <message>
      <source>Pinned result</source>
      <translation>Kết quả đã ghim</translation>
    </message>
    <message>
      <source>Reference: {name}</source>
      <translation>Tham chiếu: {name}</translation>
    </message>
    <message>
      <source>True model</source>
      <translation>Mô hình thực</translation>
    </message>
    <message>
      <source>A picture of {width} × {height} pixels is too large. Choose a lower resolution or a smaller size.</source>
      <translation>Hình {width} × {height} điểm ảnh quá lớn. Hãy chọn độ phân giải thấp hơn hoặc kích thước nhỏ hơn.</translation>
    </message>
    <message>
      <source>This copy of Qt cannot write {kind} files. Choose PNG or PDF.</source>
      <translation>Bản Qt này không ghi được tệp {kind}. Hãy chọn PNG hoặc PDF.</translation>
    </message>
    <message>
      <source>This system has no font with the letters needed, so a picture would have boxes for its labels. Install one, such as DejaVu Sans.</source>
      <translation>Hệ thống không có phông chữ chứa các chữ cần dùng, nên nhãn trên hình sẽ thành ô vuông. Hãy cài một phông, chẳng hạn DejaVu Sans.</translation>
    </message>
  </context>
</TS>
