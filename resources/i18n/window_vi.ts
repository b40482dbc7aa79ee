<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>window</name>
    <message numerus="yes">
      <source>Likewise in {count} more [curve|curves]: {names}</source>
      <translation>
        <numerusform>Tương tự ở {count} đường khác: {names}</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>Likewise in {count} more [place|places]: {names}</source>
      <translation>
        <numerusform>Tương tự ở {count} vị trí khác: {names}</numerusform>
      </translation>
    </message>
    <message>
      <source>{curve}, row {row}</source>
      <translation>{curve}, hàng {row}</translation>
    </message>
    <message>
      <source>{curve}, rows {row}</source>
      <translation>{curve}, các hàng {row}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}–{high}</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Theo hệ thống</translation>
    </message>
    <message>
      <source>Point: 1.5</source>
      <translation>Dấu chấm: 1.5</translation>
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation>Dấu phẩy: 1,5</translation>
    </message>
    <message>
      <source>Shot {number}</source>
      <translation>Điểm nổ {number}</translation>
    </message>
    <message>
      <source>Good result.</source>
      <translation>Kết quả tốt.</translation>
    </message>
    <message>
      <source>Fair result.</source>
      <translation>Kết quả tạm được.</translation>
    </message>
    <message>
      <source>Poor result.</source>
      <translation>Kết quả kém.</translation>
    </message>
    <message>
      <source>Open table…</source>
      <translation>Mở bảng…</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>Ví dụ</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Bắt đầu</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Dừng</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>Lưu hình…</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>Sao chép hình</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Lưu</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Đóng</translation>
    </message>
    <message>
      <source>Recovery test</source>
      <translation>Thử khôi phục mô hình</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>tự động</translation>
    </message>
    <message>
      <source>Noise {noise} · RMS {rms} · median velocity error {error}</source>
      <translation>Nhiễu {noise} · RMS {rms} · trung vị sai số vận tốc {error}</translation>
    </message>
    <message>
      <source>The model to take as true</source>
      <translation>Mô hình được coi là đúng</translation>
    </message>
    <message>
      <source>Noise (standard deviation)</source>
      <translation>Nhiễu (độ lệch chuẩn)</translation>
    </message>
    <message>
      <source>Times are computed through the true model at your offsets, noise is added, and they are inverted with your parameters. What does not come back here cannot be trusted in your result either.

Automatic noise is the RMS of your result. Each Start draws new noise.</source>
      <translation>Thời gian được tính qua mô hình đúng tại các khoảng cách của bạn, cộng thêm nhiễu, rồi giải ngược với các tham số của bạn. Điều gì không khôi phục được ở đây thì cũng không đáng tin trong kết quả của bạn.

Nhiễu tự động bằng RMS của kết quả. Mỗi lần nhấn Bắt đầu sẽ tạo nhiễu mới.</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Dán</translation>
    </message>
    <message>
      <source>Export values…</source>
      <translation>Xuất giá trị…</translation>
    </message>
    <message>
      <source>Save all pictures…</source>
      <translation>Lưu tất cả các hình…</translation>
    </message>
    <message>
      <source>Units</source>
      <translation>Đơn vị</translation>
    </message>
    <message>
      <source>Choose the units before pasting. They apply to the whole project.</source>
      <translation>Hãy chọn đơn vị trước khi dán. Đơn vị áp dụng cho toàn dự án.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Báo cáo</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Văn bản</translation>
    </message>
    <message>
      <source>Table for a spreadsheet</source>
      <translation>Bảng cho Excel</translation>
    </message>
    <message>
      <source>Tab-separated table</source>
      <translation>Bảng phân cách bằng tab</translation>
    </message>
    <message>
      <source>Save an illustrated report, as PDF or for Word</source>
      <translation>Lưu báo cáo có hình minh họa, dạng PDF hoặc cho Word</translation>
    </message>
    <message>
      <source>Save report…</source>
      <translation>Lưu báo cáo…</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Hoàn tác</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Làm lại</translation>
    </message>
    <message>
      <source>Out of date: the data or parameters have changed since this result was computed.</source>
      <translation>Kết quả đã cũ: số liệu hoặc tham số đã thay đổi sau lần tính này.</translation>
    </message>
    <message>
      <source>Hide this message</source>
      <translation>Ẩn thông báo này</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>The number is too large.</source>
      <translation>Số quá lớn.</translation>
    </message>
    <message>
      <source>The number must be above zero.</source>
      <translation>Số phải lớn hơn không.</translation>
    </message>
    <message>
      <source>The number cannot be negative.</source>
      <translation>Số không được âm.</translation>
    </message>
    <message>
      <source>A number is needed.</source>
      <translation>Cần nhập một số.</translation>
    </message>
    <message>
      <source>“{text}” is not a number.</source>
      <translation>“{text}” không phải là số.</translation>
    </message>
    <message>
      <source>Tables and picks</source>
      <translation>Bảng và điểm đo</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Mọi tệp</translation>
    </message>
    <message>
      <source>These files are already there:
{names}</source>
      <translation>Các tệp này đã tồn tại:
{names}</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Thay thế</translation>
    </message>
    <message>
      <source>Messages</source>
      <translation>Thông báo</translation>
    </message>
    <message>
      <source>Show fewer messages</source>
      <translation>Thu gọn thông báo</translation>
    </message>
    <message>
      <source>Messages appear here. Click one to go to its cell.</source>
      <translation>Thông báo sẽ hiện ở đây. Nhấp vào thông báo để đến ô tương ứng.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [warning|warnings]</source>
      <translation>
        <numerusform>{count} cảnh báo</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [note|notes]</source>
      <translation>
        <numerusform>{count} ghi chú</numerusform>
      </translation>
    </message>
    <message>
      <source>Show the rest: {messages}</source>
      <translation>Hiện phần còn lại: {messages}</translation>
    </message>
    <message>
      <source>Or try an example (there are more in the Examples menu)</source>
      <translation>Hoặc thử một ví dụ (xem thêm trong trình đơn Ví dụ)</translation>
    </message>
    <message>
      <source>Copy the report</source>
      <translation>Sao chép báo cáo</translation>
    </message>
    <message>
      <source>Save as text…</source>
      <translation>Lưu dạng văn bản…</translation>
    </message>
    <message>
      <source>Press Start (F5) to compute the model.</source>
      <translation>Nhấn Bắt đầu (F5) để tính mô hình.</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Sáng</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Tối</translation>
    </message>
    <message>
      <source>Cut</source>
      <translation>Cắt</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Sao chép</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Sổ tính Excel</translation>
    </message>
    <message>
      <source>INV1 input</source>
      <translation>Đầu vào INV1</translation>
    </message>
    <message>
      <source>Text file</source>
      <translation>Tệp văn bản</translation>
    </message>
    <message>
      <source>Table of layers</source>
      <translation>Bảng các lớp</translation>
    </message>
    <message>
      <source>TauP model with named boundaries</source>
      <translation>Mô hình TauP có tên ranh giới</translation>
    </message>
    <message>
      <source>TauP velocity table</source>
      <translation>Bảng vận tốc TauP</translation>
    </message>
    <message>
      <source>NonLinLoc layers</source>
      <translation>Các lớp NonLinLoc</translation>
    </message>
    <message>
      <source>Excel workbook…</source>
      <translation>Sổ tính Excel…</translation>
    </message>
    <message>
      <source>INV1 input file…</source>
      <translation>Tệp đầu vào INV1…</translation>
    </message>
    <message>
      <source>Velocity model…</source>
      <translation>Mô hình vận tốc…</translation>
    </message>
    <message>
      <source>INV1 result files…</source>
      <translation>Các tệp kết quả INV1…</translation>
    </message>
    <message>
      <source>Report as text…</source>
      <translation>Báo cáo dạng văn bản…</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Xuất</translation>
    </message>
    <message>
      <source>contradicts the picks</source>
      <translation>mâu thuẫn với điểm đo</translation>
    </message>
    <message>
      <source>differs from the picks</source>
      <translation>khác với điểm đo</translation>
    </message>
    <message>
      <source>Known facts</source>
      <translation>Dữ kiện đã biết</translation>
    </message>
    <message>
      <source>Velocity</source>
      <translation>Vận tốc</translation>
    </message>
    <message>
      <source>Depth of the base</source>
      <translation>Độ sâu đáy</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Lớp</translation>
    </message>
    <message>
      <source>Uniform</source>
      <translation>Đồng nhất</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>không được dùng</translation>
    </message>
    <message>
      <source>“{text}” is not a number above zero, nor a range from a smaller number to a larger.</source>
      <translation>“{text}” không phải là số dương, cũng không phải một khoảng từ số nhỏ đến số lớn.</translation>
    </message>
    <message>
      <source>From a borehole or a log: type a value (12), a range (10–14) or a limit (&gt;10, &lt;14).</source>
      <translation>Theo lỗ khoan hoặc carota: nhập một giá trị (12), một khoảng (10–14) hoặc một giới hạn (&gt;10, &lt;14).</translation>
    </message>
    <message>
      <source>Hodograph met an unexpected error, and the last step may not have been carried out.</source>
      <translation>Hodograph gặp lỗi bất ngờ; thao tác vừa rồi có thể chưa được thực hiện.</translation>
    </message>
    <message>
      <source>Your work is safe. You can save it and carry on.</source>
      <translation>Phần việc của bạn vẫn an toàn. Bạn có thể lưu lại và tiếp tục.</translation>
    </message>
    <message>
      <source>The details are in the log: {path}</source>
      <translation>Chi tiết có trong nhật ký: {path}</translation>
    </message>
    <message>
      <source>Copy the details</source>
      <translation>Sao chép chi tiết</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Tạo mới</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Mở…</translation>
    </message>
    <message>
      <source>Open a project, an INV1 file, a table or a pick file</source>
      <translation>Mở dự án, tệp INV1, bảng hoặc tệp điểm đo</translation>
    </message>
    <message>
      <source>Import a table, choosing its columns…</source>
      <translation>Nhập bảng và chọn cột…</translation>
    </message>
    <message>
      <source>Add…</source>
      <translation>Thêm…</translation>
    </message>
    <message>
      <source>Append the curves of another file to the tables</source>
      <translation>Thêm các biểu đồ của tệp khác vào bảng</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Lưu thành…</translation>
    </message>
    <message>
      <source>Save the changes to “{name}”?</source>
      <translation>Lưu các thay đổi của “{name}”?</translation>
    </message>
    <message>
      <source>Do not save</source>
      <translation>Không lưu</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Chưa đặt tên</translation>
    </message>
    <message>
      <source>Clear the list</source>
      <translation>Xóa danh sách</translation>
    </message>
    <message>
      <source>Hodograph projects</source>
      <translation>Dự án Hodograph</translation>
    </message>
    <message>
      <source>All known files</source>
      <translation>Mọi tệp được hỗ trợ</translation>
    </message>
    <message numerus="yes">
      <source>The curve has kinks, so it was split into {count} [branch|branches].</source>
      <translation>
        <numerusform>Biểu đồ thời khoảng có điểm gãy nên đã được chia thành {count} nhánh.</numerusform>
      </translation>
    </message>
    <message>
      <source>Put them in the table</source>
      <translation>Đưa vào bảng</translation>
    </message>
    <message>
      <source>Undo the split</source>
      <translation>Hoàn tác việc chia</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Các lớp</translation>
    </message>
    <message>
      <source>Split the first arrivals into so many layers. The list shows how well each number fits.</source>
      <translation>Chia các sóng đến đầu tiên thành số lớp này. Danh sách cho biết mỗi số lớp khớp tốt đến đâu.</translation>
    </message>
    <message>
      <source>Each layer has one velocity</source>
      <translation>Mỗi lớp có một vận tốc</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>theo bảng</translation>
    </message>
    <message>
      <source>One for each branch in the table</source>
      <translation>Mỗi nhánh trong bảng một lớp</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>tự động</translation>
    </message>
    <message>
      <source>As many as the picks call for</source>
      <translation>Theo số lớp mà điểm đo đòi hỏi</translation>
    </message>
    <message numerus="yes">
      <source>{count} [layer|layers]</source>
      <translation>
        <numerusform>{count} lớp</numerusform>
      </translation>
    </message>
    <message>
      <source>Copy the table</source>
      <translation>Sao chép bảng</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Nguồn</translation>
    </message>
    <message>
      <source>The errors have not been estimated. Press Start (F5) to get them.</source>
      <translation>Sai số chưa được ước lượng. Hãy nhấn Bắt đầu (F5) để tính.</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Mặt cắt</translation>
    </message>
    <message>
      <source>Mean curve</source>
      <translation>Đường cong trung bình</translation>
    </message>
    <message>
      <source>Table of x, elevation and velocity</source>
      <translation>Bảng x, độ cao và vận tốc</translation>
    </message>
    <message>
      <source>Surfer grid</source>
      <translation>Lưới Surfer</translation>
    </message>
    <message>
      <source>VTK grid</source>
      <translation>Lưới VTK</translation>
    </message>
    <message>
      <source>pyGIMLi picks</source>
      <translation>Điểm đo cho pyGIMLi</translation>
    </message>
    <message>
      <source>Section as a picture…</source>
      <translation>Mặt cắt dạng hình…</translation>
    </message>
    <message>
      <source>Section as a table…</source>
      <translation>Mặt cắt dạng bảng…</translation>
    </message>
    <message>
      <source>Section as a Surfer grid…</source>
      <translation>Mặt cắt dạng lưới Surfer…</translation>
    </message>
    <message>
      <source>Section as VTK…</source>
      <translation>Mặt cắt dạng VTK…</translation>
    </message>
    <message>
      <source>Mean curve…</source>
      <translation>Đường cong trung bình…</translation>
    </message>
    <message>
      <source>Report on the line as text…</source>
      <translation>Báo cáo về tuyến dạng văn bản…</translation>
    </message>
    <message>
      <source>First arrivals as .sgt…</source>
      <translation>Sóng đến đầu tiên dạng .sgt…</translation>
    </message>
    <message>
      <source>Left follows the picks closely; right makes a smoother section.</source>
      <translation>Sang trái thì bám sát các điểm đo; sang phải thì mặt cắt trơn hơn.</translation>
    </message>
    <message>
      <source>Rays</source>
      <translation>Tia sóng</translation>
    </message>
    <message>
      <source>Draw the rays: those of the shot in view, or a sample of all</source>
      <translation>Vẽ các tia: của điểm nổ đang xem, hoặc một phần của tất cả</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Độ lệch</translation>
    </message>
    <message>
      <source>Show the map of residuals by shot and receiver</source>
      <translation>Hiện bản đồ độ lệch theo điểm nổ và máy thu</translation>
    </message>
    <message>
      <source>1 : 1</source>
      <translation>1:1</translation>
    </message>
    <message>
      <source>Draw the section without vertical exaggeration</source>
      <translation>Vẽ mặt cắt không phóng đại đứng</translation>
    </message>
    <message>
      <source>Checkerboard test</source>
      <translation>Phép thử bàn cờ</translation>
    </message>
    <message>
      <source>See how much of a known pattern these shots could find in this ground</source>
      <translation>Xem các điểm nổ này tìm lại được bao nhiêu phần của một mẫu đã biết trong nền đất này</translation>
    </message>
    <message>
      <source>Click the section for V(z) there · Wheel: zoom · Drag: pan · Right click: more</source>
      <translation>Nhấp vào mặt cắt để xem V(z) · Con lăn: thu phóng · Kéo: di chuyển · Chuột phải: thêm</translation>
    </message>
    <message>
      <source>Hide V(z)</source>
      <translation>Ẩn V(z)</translation>
    </message>
    <message>
      <source>Show V(z)</source>
      <translation>Hiện V(z)</translation>
    </message>
    <message>
      <source>The shots’ own curves</source>
      <translation>Đường cong của từng điểm nổ</translation>
    </message>
    <message>
      <source>Invert each shot alone, as if the ground were level, and lay its curve over the mean</source>
      <translation>Giải ngược riêng từng điểm nổ, coi mặt đất là phẳng, rồi chồng đường cong của nó lên đường trung bình</translation>
    </message>
    <message>
      <source>The whole line</source>
      <translation>Toàn tuyến</translation>
    </message>
    <message>
      <source>Take the mean curve from all the picks again</source>
      <translation>Lấy lại đường cong trung bình từ mọi điểm đo</translation>
    </message>
    <message>
      <source>Drag the blue handles on the section to limit the mean curve to a stretch</source>
      <translation>Kéo các tay nắm xanh trên mặt cắt để giới hạn đường cong trung bình trong một đoạn</translation>
    </message>
    <message>
      <source>Exclude picks</source>
      <translation>Loại các điểm đo</translation>
    </message>
    <message>
      <source>Restore picks</source>
      <translation>Khôi phục các điểm đo</translation>
    </message>
    <message>
      <source>No model could be found. The first message below says why.</source>
      <translation>Không tìm được mô hình. Thông báo đầu tiên bên dưới cho biết lý do.</translation>
    </message>
    <message>
      <source>The result shown is the previous one.</source>
      <translation>Kết quả đang hiện là của lần tính trước.</translation>
    </message>
    <message numerus="yes">
      <source>{count} [shot|shots]</source>
      <translation>
        <numerusform>{count} điểm nổ</numerusform>
      </translation>
    </message>
    <message numerus="yes">
      <source>{count} [pick|picks]</source>
      <translation>
        <numerusform>{count} điểm đo</numerusform>
      </translation>
    </message>
    <message>
      <source>The result is out of date</source>
      <translation>Kết quả đã cũ</translation>
    </message>
    <message>
      <source>Shot</source>
      <translation>Điểm nổ</translation>
    </message>
    <message>
      <source>Shots</source>
      <translation>Các điểm nổ</translation>
    </message>
    <message numerus="yes">
      <source>All {count} [shot|shots]</source>
      <translation>
        <numerusform>Tất cả {count} điểm nổ</numerusform>
      </translation>
    </message>
    <message>
      <source>Previous shot</source>
      <translation>Điểm nổ trước</translation>
    </message>
    <message>
      <source>Next shot</source>
      <translation>Điểm nổ tiếp theo</translation>
    </message>
    <message>
      <source>All shots</source>
      <translation>Tất cả điểm nổ</translation>
    </message>
    <message>
      <source>Add a shot…</source>
      <translation>Thêm điểm nổ…</translation>
    </message>
    <message>
      <source>Add a shot to the line, and paste its picks into the empty tables</source>
      <translation>Thêm một điểm nổ vào tuyến, rồi dán các điểm đo của nó vào bảng trống</translation>
    </message>
    <message>
      <source>Position of this shot…</source>
      <translation>Vị trí điểm nổ này…</translation>
    </message>
    <message>
      <source>Remove this shot</source>
      <translation>Xóa điểm nổ này</translation>
    </message>
    <message>
      <source>Elevations…</source>
      <translation>Độ cao…</translation>
    </message>
    <message>
      <source>From seismic travel-time curves to a velocity–depth curve</source>
      <translation>Từ biểu đồ thời khoảng đến đường cong vận tốc theo độ sâu</translation>
    </message>
    <message>
      <source>1.  In Excel, copy your picks: a pair of columns, X and T, for each branch.
2.  Press Ctrl+V here, or drop a file on this window.
3.  Press Start (F5), judge the fit, and save the picture.</source>
      <translation>1.  Sao chép các điểm đo trong Excel: mỗi nhánh một cặp cột X và T.
2.  Nhấn Ctrl+V tại đây, hoặc thả một tệp vào cửa sổ này.
3.  Nhấn Bắt đầu (F5), đánh giá độ khớp và lưu hình.</translation>
    </message>
    <message>
      <source>Saved: {name}</source>
      <translation>Đã lưu: {name}</translation>
    </message>
    <message>
      <source>No copy of the unsaved work could be kept. {reason}</source>
      <translation>Không ghi được bản sao của phần việc chưa lưu. {reason}</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Sửa</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Bảng</translation>
    </message>
    <message>
      <source>Picks on the plot</source>
      <translation>Điểm đo trên đồ thị</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <translation>Tí&amp;nh toán</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Xem</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Dấu thập phân</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Giao diện</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Công cụ</translation>
    </message>
    <message>
      <source>E&amp;xamples</source>
      <translation>&amp;Ví dụ</translation>
    </message>
    <message>
      <source>&amp;Language</source>
      <translation>N&amp;gôn ngữ</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>T&amp;rợ giúp</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Tệp</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Tệp gần đây</translation>
    </message>
    <message>
      <source>The picks were converted to the new units. Were their numbers in these units already?</source>
      <translation>Các điểm đo đã được đổi sang đơn vị mới. Hay các số vốn đã theo đơn vị này?</translation>
    </message>
    <message>
      <source>Keep the numbers</source>
      <translation>Giữ nguyên các số</translation>
    </message>
    <message>
      <source>In km and s these picks mean loose soil kilometres deep. Are they in m and ms?</source>
      <translation>Theo km và s thì đất bở rời sâu hàng kilômét. Có phải các số tính bằng m và ms?</translation>
    </message>
    <message>
      <source>Read them in m and ms</source>
      <translation>Đọc theo m và ms</translation>
    </message>
    <message>
      <source>The picks seem to come from a source at another place on the line.</source>
      <translation>Các điểm đo có vẻ đến từ một nguồn ở vị trí khác trên tuyến.</translation>
    </message>
    <message>
      <source>Move the source there</source>
      <translation>Chuyển nguồn tới đó</translation>
    </message>
    <message>
      <source>These velocities are too low for P waves at such depths. Are these S waves?</source>
      <translation>Vận tốc này quá thấp đối với sóng P ở độ sâu như vậy. Đây có phải là sóng S không?</translation>
    </message>
    <message>
      <source>Yes, S waves</source>
      <translation>Đúng, sóng S</translation>
    </message>
    <message>
      <source>No, P waves</source>
      <translation>Không, sóng P</translation>
    </message>
    <message>
      <source>The branches were found automatically. To adjust them, drag a dashed line on the plot.</source>
      <translation>Các nhánh được tìm tự động. Để chỉnh sửa, hãy kéo một đường nét đứt trên biểu đồ.</translation>
    </message>
    <message>
      <source>So short a spread is easier to read in metres and milliseconds.</source>
      <translation>Tuyến ngắn như vậy dễ đọc hơn theo mét và mili giây.</translation>
    </message>
    <message>
      <source>Show it in m and ms</source>
      <translation>Hiển thị theo m và ms</translation>
    </message>
    <message>
      <source>No seismic wave has these velocities. Are the numbers in {units}?</source>
      <translation>Không sóng địa chấn nào có vận tốc như vậy. Có phải các số tính bằng {units}?</translation>
    </message>
    <message>
      <source>Read them in {units}</source>
      <translation>Đọc theo {units}</translation>
    </message>
    <message>
      <source>Branch {number} is shaped like a reflection.</source>
      <translation>Nhánh {number} có dạng của sóng phản xạ.</translation>
    </message>
    <message>
      <source>Make it a reflection</source>
      <translation>Đổi thành sóng phản xạ</translation>
    </message>
    <message>
      <source>A source at depth gives such a curve too.</source>
      <translation>Nguồn chôn sâu cũng cho biểu đồ như vậy.</translation>
    </message>
    <message>
      <source>Find the source's depth</source>
      <translation>Tìm độ sâu nguồn</translation>
    </message>
    <message>
      <source>Branch {number} has kinks: it seems to hold several waves.</source>
      <translation>Nhánh {number} có điểm gãy: có vẻ nó gồm nhiều sóng.</translation>
    </message>
    <message>
      <source>Find branches…</source>
      <translation>Tìm nhánh…</translation>
    </message>
    <message>
      <source>Branch {number} may hide a sharp boundary.</source>
      <translation>Nhánh {number} có thể che giấu một ranh giới rõ nét.</translation>
    </message>
    <message>
      <source>Try a break…</source>
      <translation>Thử một điểm gãy…</translation>
    </message>
    <message>
      <source>The two sides of the source disagree, as they would over a dipping boundary.</source>
      <translation>Hai phía của nguồn không khớp nhau, giống như trên một ranh giới nghiêng.</translation>
    </message>
    <message>
      <source>Dipping refractor…</source>
      <translation>Ranh giới khúc xạ nghiêng…</translation>
    </message>
    <message>
      <source>The nearest picks miss zero time at the source. Was the trigger off?</source>
      <translation>Các điểm đo gần nhất không về thời gian 0 tại nguồn. Mốc kích nổ có bị lệch không?</translation>
    </message>
    <message>
      <source>Find the time shift</source>
      <translation>Tìm độ dịch thời gian</translation>
    </message>
    <message>
      <source>The water wave puts the instrument at another place.</source>
      <translation>Theo sóng truyền trong nước, máy ghi nằm ở vị trí khác.</translation>
    </message>
    <message>
      <source>Some picks look like blunders, and are bending the model.</source>
      <translation>Một số điểm đo có vẻ là sai số thô và đang làm lệch mô hình.</translation>
    </message>
    <message>
      <source>Use the robust fit</source>
      <translation>Dùng khớp bền vững</translation>
    </message>
    <message>
      <source>There is probably a waveguide under branch {number}.</source>
      <translation>Có lẽ có lớp vận tốc thấp dưới nhánh {number}.</translation>
    </message>
    <message>
      <source>Mark the waveguide</source>
      <translation>Đánh dấu lớp vận tốc thấp</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Ghim</translation>
    </message>
    <message>
      <source>Keep this result on the plots, to compare later ones with it</source>
      <translation>Giữ kết quả này trên đồ thị để so sánh với các kết quả sau</translation>
    </message>
    <message>
      <source>Forward modelling…</source>
      <translation>Bài toán thuận…</translation>
    </message>
    <message>
      <source>Type a table of layers and see its curves over the picks</source>
      <translation>Nhập bảng các lớp và xem các đường của nó trên các điểm đo</translation>
    </message>
    <message>
      <source>Reference curve (.nd, .tvel)…</source>
      <translation>Đường tham chiếu (.nd, .tvel)…</translation>
    </message>
    <message>
      <source>Remove the reference curve</source>
      <translation>Bỏ đường tham chiếu</translation>
    </message>
    <message>
      <source>Record section (SEG-Y)…</source>
      <translation>Băng địa chấn (SEG-Y)…</translation>
    </message>
    <message>
      <source>Present result</source>
      <translation>Kết quả hiện tại</translation>
    </message>
    <message>
      <source>Pinned result</source>
      <translation>Kết quả đã ghim</translation>
    </message>
    <message>
      <source>Trial model</source>
      <translation>Mô hình thử</translation>
    </message>
    <message>
      <source>Reference curve</source>
      <translation>Đường tham chiếu</translation>
    </message>
    <message>
      <source>Velocity models</source>
      <translation>Các mô hình vận tốc</translation>
    </message>
    <message>
      <source>Reduction velocity</source>
      <translation>Vận tốc rút gọn</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Thoát</translation>
    </message>
    <message>
      <source>Start a new branch at this pick</source>
      <translation>Bắt đầu nhánh mới từ điểm này</translation>
    </message>
    <message>
      <source>Merge the selected branches</source>
      <translation>Gộp các nhánh đã chọn</translation>
    </message>
    <message>
      <source>Select with a box (or Shift+drag)</source>
      <translation>Chọn bằng khung (hoặc Shift + kéo)</translation>
    </message>
    <message>
      <source>Next pick</source>
      <translation>Điểm đo tiếp theo</translation>
    </message>
    <message>
      <source>Previous pick</source>
      <translation>Điểm đo trước</translation>
    </message>
    <message>
      <source>Move picks to</source>
      <translation>Chuyển các điểm đo sang</translation>
    </message>
    <message>
      <source>A new branch</source>
      <translation>Nhánh mới</translation>
    </message>
    <message>
      <source>Split branch {number} here</source>
      <translation>Tách nhánh {number} tại đây</translation>
    </message>
    <message>
      <source>Merge branches {first} and {second}</source>
      <translation>Gộp nhánh {first} và {second}</translation>
    </message>
    <message>
      <source>Leave out farther picks</source>
      <translation>Bỏ các điểm đo xa hơn</translation>
    </message>
    <message>
      <source>Leave out nearer picks</source>
      <translation>Bỏ các điểm đo gần hơn</translation>
    </message>
    <message>
      <source>Use all offsets</source>
      <translation>Dùng mọi khoảng cách</translation>
    </message>
    <message>
      <source>The errors have not been estimated</source>
      <translation>Sai số chưa được ước lượng</translation>
    </message>
    <message>
      <source>Show in the table</source>
      <translation>Xem trong bảng</translation>
    </message>
    <message>
      <source>computed in {time}</source>
      <translation>tính trong {time}</translation>
    </message>
    <message>
      <source>More gain</source>
      <translation>Tăng khuếch đại</translation>
    </message>
    <message>
      <source>Less gain</source>
      <translation>Giảm khuếch đại</translation>
    </message>
    <message>
      <source>Record section</source>
      <translation>Băng địa chấn</translation>
    </message>
    <message>
      <source>Wiggle traces</source>
      <translation>Dạng đường sóng</translation>
    </message>
    <message>
      <source>Grey image</source>
      <translation>Ảnh thang xám</translation>
    </message>
    <message>
      <source>Other side of the source</source>
      <translation>Phía bên kia nguồn</translation>
    </message>
    <message>
      <source>Remove the section</source>
      <translation>Bỏ băng địa chấn</translation>
    </message>
    <message>
      <source>Restore the work</source>
      <translation>Khôi phục phần việc</translation>
    </message>
    <message>
      <source>Delete it</source>
      <translation>Xóa bản sao</translation>
    </message>
    <message>
      <source>Hodograph was not closed properly. It kept a copy of the unsaved work “{name}” from {time}. If you cancel, it is offered again at the next start.</source>
      <translation>Hodograph đã không được đóng đúng cách. Còn một bản sao của phần việc chưa lưu “{name}” lúc {time}. Nếu bạn hủy, bản sao sẽ được đề nghị lại ở lần khởi động sau.</translation>
    </message>
    <message>
      <source>Reduction</source>
      <translation>Rút gọn</translation>
    </message>
    <message>
      <source>Plots and reports show T − offset / this velocity. The model does not depend on it.</source>
      <translation>Đồ thị và báo cáo hiển thị T − khoảng cách / vận tốc này. Mô hình không phụ thuộc vào nó.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>không</translation>
    </message>
    <message>
      <source>Parameters…</source>
      <translation>Tham số…</translation>
    </message>
    <message>
      <source>The source, the geometry, known layers, the sea, the method and the plots' ranges</source>
      <translation>Nguồn, hình học, các lớp đã biết, biển, phương pháp và phạm vi đồ thị</translation>
    </message>
    <message>
      <source>Compute the velocity curve</source>
      <translation>Tính đường cong vận tốc</translation>
    </message>
    <message>
      <source>Live</source>
      <translation>Tự tính lại</translation>
    </message>
    <message>
      <source>Compute again after every edit</source>
      <translation>Tính lại sau mỗi lần sửa</translation>
    </message>
    <message>
      <source>Robust fit</source>
      <translation>Khớp bền vững</translation>
    </message>
    <message>
      <source>Down-weight blunders, ring them in the plots and list them</source>
      <translation>Giảm trọng số của sai số thô, khoanh tròn trên đồ thị và liệt kê chúng</translation>
    </message>
    <message>
      <source>Find where a column of first arrivals breaks into branches</source>
      <translation>Tìm chỗ cột sóng đến đầu tiên chia thành các nhánh</translation>
    </message>
    <message>
      <source>Left follows the picks closely; right makes smoother curves.</source>
      <translation>Sang trái thì bám sát điểm đo; sang phải thì đường trơn hơn.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Làm trơn</translation>
    </message>
    <message>
      <source>Go back to automatic smoothing</source>
      <translation>Trở về làm trơn tự động</translation>
    </message>
    <message>
      <source>Ring tomography…</source>
      <translation>Chụp cắt lớp vòng…</translation>
    </message>
    <message>
      <source>Time-field derivatives…</source>
      <translation>Đạo hàm của trường thời gian…</translation>
    </message>
    <message>
      <source>Recovery test…</source>
      <translation>Thử khôi phục mô hình…</translation>
    </message>
    <message>
      <source>Make noisy picks from a model at this survey's offsets, and invert them</source>
      <translation>Tạo các điểm đo có nhiễu từ một mô hình tại các khoảng cách của khảo sát này rồi giải ngược</translation>
    </message>
    <message>
      <source>Refracted waves</source>
      <translation>Sóng khúc xạ</translation>
    </message>
    <message>
      <source>Reflected waves</source>
      <translation>Sóng phản xạ</translation>
    </message>
    <message>
      <source>Save the plot in view as PNG, TIFF, PDF or SVG</source>
      <translation>Lưu đồ thị đang xem thành PNG, TIFF, PDF hoặc SVG</translation>
    </message>
    <message>
      <source>Reset zoom</source>
      <translation>Đặt lại thu phóng</translation>
    </message>
    <message>
      <source>Show or hide the table of reflected waves</source>
      <translation>Hiện hoặc ẩn bảng sóng phản xạ</translation>
    </message>
  </context>
</TS>
