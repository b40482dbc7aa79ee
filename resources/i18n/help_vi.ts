<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi" sourcelanguage="en">
  <context>
    <name>help</name>
    <message>
      <source>The inversion follows V. Yu. Burmin’s methods (1993, 2013) and the program INV1 by V. Yu. Burmin, Ngo Thi Lu and Tran Viet Phuong (2014). They build on the work of G. Herglotz and E. Wiechert. Hodograph is an independent program and shares no code with INV1.</source>
      <translation>Phép giải ngược dựa theo các phương pháp của V. Yu. Burmin (1993, 2013) và chương trình INV1 của V. Yu. Burmin, Ngô Thị Lư và Trần Việt Phương (2014), vốn kế thừa công trình của G. Herglotz và E. Wiechert. Hodograph là chương trình độc lập và không dùng mã của INV1.</translation>
    </message>
    <message>
      <source>Time-field derivatives follow S. A. Gritsenko. The plus–minus method is J. G. Hagedoorn’s. Ring tomography follows published work on the algebraic reconstruction of times from circular arrays.</source>
      <translation>Đạo hàm của trường thời gian theo S. A. Gritsenko. Phương pháp cộng–trừ là của J. G. Hagedoorn. Chụp cắt lớp vòng dựa theo công trình đã công bố về tái tạo đại số từ thời gian đo trên các mảng hình tròn.</translation>
    </message>
    <message>
      <source>The Russian and Vietnamese texts are model-translated; no native speaker has checked them.</source>
      <translation>Văn bản tiếng Nga và tiếng Việt do mô hình ngôn ngữ dịch; chưa được người bản ngữ kiểm tra.</translation>
    </message>
    <message>
      <source>MIT licence. Built with Qt for Python (LGPL), pyqtgraph, NumPy, SciPy, openpyxl, xlrd and segyio.</source>
      <translation>Giấy phép MIT. Xây dựng bằng Qt for Python (LGPL), pyqtgraph, NumPy, SciPy, openpyxl, xlrd và segyio.</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Hướng dẫn</translation>
    </message>
    <message>
      <source>Tutorials</source>
      <translation>Bài thực hành</translation>
    </message>
    <message>
      <source>Coming from INV1</source>
      <translation>Chuyển từ INV1</translation>
    </message>
    <message>
      <source>About Hodograph</source>
      <translation>Giới thiệu Hodograph</translation>
    </message>
    <message>
      <source>From seismic travel-time curves to a velocity–depth curve</source>
      <translation>Từ biểu đồ thời khoảng đến đường cong vận tốc theo độ sâu</translation>
    </message>
    <message>
      <source>Licences…</source>
      <translation>Giấy phép…</translation>
    </message>
    <message>
      <source>Computing…</source>
      <translation>Đang tính…</translation>
    </message>
    <message>
      <source>Save the file…</source>
      <translation>Lưu tệp…</translation>
    </message>
    <message>
      <source>Copy its cells</source>
      <translation>Sao chép các ô của tệp</translation>
    </message>
    <message>
      <source>Licences</source>
      <translation>Giấy phép</translation>
    </message>
    <message>
      <source>Qt, PySide6 and segyio are used under the GNU LGPL, version 3: you may replace them with builds of your own. The licences are given in English, as their authors wrote them.</source>
      <translation>Qt, PySide6 và segyio được dùng theo giấy phép GNU LGPL phiên bản 3: bạn có thể thay chúng bằng bản dựng của riêng mình. Các giấy phép được giữ nguyên văn tiếng Anh của tác giả.</translation>
    </message>
    <message>
      <source>Notice</source>
      <translation>Thông báo</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Bảng</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Lưu</translation>
    </message>
    <message>
      <source>Saved: {name}</source>
      <translation>Đã lưu: {name}</translation>
    </message>
    <message>
      <source>Copied. Press Ctrl+V in the main window.</source>
      <translation>Đã sao chép. Hãy nhấn Ctrl+V trong cửa sổ chính.</translation>
    </message>
    <message>
      <source>1. In Excel, give each branch of the travel-time curve a pair of columns: the distance X, then the time T. Put the shallowest wave on the left. Headers, columns of unequal length and decimal commas do no harm.</source>
      <translation>1. Trong Excel, dành cho mỗi nhánh của biểu đồ thời khoảng một cặp cột: khoảng cách X, rồi thời gian T. Đặt sóng nông nhất ở bên trái. Tiêu đề, cột dài ngắn khác nhau và dấu phẩy thập phân đều không sao.</translation>
    </message>
    <message>
      <source>2. Copy the cells and press Ctrl+V here. For reflections, first click “Reflected waves” to open their table. If you work in metres and milliseconds, first choose them under View → Units.</source>
      <translation>2. Sao chép các ô rồi nhấn Ctrl+V tại đây. Với sóng phản xạ, trước hết nhấp vào “Sóng phản xạ” để mở bảng của chúng. Nếu dùng mét và mili giây, hãy chọn trước trong Xem → Đơn vị.</translation>
    </message>
    <message>
      <source>3. Press Start (F5). While Live is ticked, every edit computes the model again by itself. Press Parameters if the source is not at X = 0 on the surface, or if the times are reduced.</source>
      <translation>3. Nhấn Bắt đầu (F5). Khi bật Tự tính lại, mô hình được tính lại sau mỗi lần sửa. Nhấn Tham số nếu nguồn không nằm trên bề mặt tại X = 0, hoặc nếu thời gian đã được rút gọn.</translation>
    </message>
    <message>
      <source>4. Read the verdict above the plots and the messages under them, and press Save picture.</source>
      <translation>4. Đọc kết luận phía trên đồ thị và các thông báo bên dưới, rồi nhấn Lưu hình.</translation>
    </message>
    <message>
      <source>Markers are your picks and lines are times computed through the model. The residuals under them should scatter evenly about zero, and the RMS should be near your picking error. A trend in the residuals means a wrong break between branches, or rock that changes along the profile.</source>
      <translation>Các ký hiệu là điểm đo của bạn, các đường là thời gian tính qua mô hình. Độ lệch bên dưới nên phân bố đều quanh số không, và RMS nên gần với sai số đọc thời gian. Độ lệch có xu hướng cho thấy chỗ chia nhánh bị sai, hoặc đất đá thay đổi dọc tuyến.</translation>
    </message>
    <message>
      <source>Picks to the left of the source are drawn as outlines; if the two sides part, the boundaries dip. If the picks miss zero time at the source, the trigger may have been off: accept the offer to find the time shift, or type it in Parameters.</source>
      <translation>Các điểm đo bên trái nguồn được vẽ rỗng; nếu hai phía tách nhau thì ranh giới bị nghiêng. Nếu các điểm đo không về thời gian 0 tại nguồn, mốc kích nổ có thể bị lệch: hãy chấp nhận đề nghị tìm độ dịch thời gian, hoặc nhập nó trong Tham số.</translation>
    </message>
    <message>
      <source>The reduction velocity on the toolbar changes only the picture: a wave of that velocity is drawn level. The wheel zooms, a drag pans, and a right click offers more.</source>
      <translation>Vận tốc rút gọn trên thanh công cụ chỉ làm thay đổi hình vẽ: sóng có vận tốc đó được vẽ nằm ngang. Lăn chuột để thu phóng, kéo để di chuyển, nhấp phải để xem thêm.</translation>
    </message>
    <message>
      <source>A good fit does not prove the model. At the shaded depths no ray turns, and the velocity there is inferred. A thin or slow layer may leave no trace in first arrivals.</source>
      <translation>Khớp tốt chưa chứng minh mô hình là đúng. Ở các độ sâu được tô không có tia nào quay lên, nên vận tốc ở đó chỉ là suy ra. Lớp mỏng hoặc lớp chậm có thể không để lại dấu vết trong sóng đến đầu tiên.</translation>
    </message>
    <message>
      <source>A branch is one smooth wave; each kink or jump in the curve starts a new one. The apparent velocity must rise from branch to branch. If you paste all your first arrivals as one pair of columns, clear kinks are split for you, and a banner lets you undo that. To place the breaks yourself, press Find branches (F6), adjust the proposed breaks and accept them.</source>
      <translation>Một nhánh là một sóng trơn; mỗi điểm gãy hay bước nhảy của đường bắt đầu một nhánh mới. Vận tốc biểu kiến phải tăng từ nhánh này sang nhánh sau. Nếu bạn dán mọi sóng đến đầu tiên vào một cặp cột, đường sẽ được tự động chia tại các điểm gãy rõ, và có thể hoàn tác bằng nút phía trên đồ thị. Để tự đặt các chỗ chia, hãy nhấn Tìm nhánh (F6), chỉnh các chỗ chia được đề xuất rồi chấp nhận.</translation>
    </message>
    <message>
      <source>Click a pick on a plot to find it in the table, or drag it to move it. Shift+drag selects many; a right click then excludes them or moves them to another branch. Ctrl+Z undoes any step.</source>
      <translation>Nhấp vào một điểm đo trên đồ thị để tìm nó trong bảng, hoặc kéo để di chuyển nó. Shift+kéo chọn nhiều điểm; sau đó nhấp phải để loại chúng hoặc chuyển sang nhánh khác. Ctrl+Z hoàn tác mọi bước.</translation>
    </message>
    <message>
      <source>Blunders are ringed and listed. Robust fit down-weights them. Smoothing is chosen from the picks' scatter; the slider under the plots makes it weaker or stronger.</source>
      <translation>Sai số thô được khoanh tròn và liệt kê. Khớp bền vững giảm trọng số của chúng. Mức làm trơn được chọn theo độ phân tán của điểm đo; thanh trượt dưới đồ thị làm nó yếu đi hoặc mạnh lên.</translation>
    </message>
    <message>
      <source>The arrow in a curve's title makes it a branch or the reflection from a layer's base, and a P or an S wave. With both waves, the Velocity and Layers tabs add Vs, Vp/Vs, Poisson's ratio and, on a site, Vs30.</source>
      <translation>Mũi tên ở tiêu đề biểu đồ cho phép đặt nó là một nhánh hay sóng phản xạ từ đáy lớp, là sóng P hay sóng S. Khi có cả hai sóng, các thẻ Vận tốc và Các lớp có thêm Vs, Vp/Vs, hệ số Poisson và, với khảo sát công trình, Vs30.</translation>
    </message>
    <message>
      <source>For “three uniform layers”, choose 3 under Layers, below the plot, and tick Uniform. The list shows how well each number of layers fits. Drag a dashed line on the plot to move a break.</source>
      <translation>Để có “ba lớp đồng nhất”, hãy chọn 3 ở mục Các lớp bên dưới biểu đồ và đánh dấu Đồng nhất. Danh sách cho biết mỗi số lớp khớp tốt đến đâu. Kéo một đường nét đứt trên biểu đồ để dời điểm gãy.</translation>
    </message>
    <message>
      <source>What a borehole tells you goes under Known facts in the Layers tab: a layer's velocity or the depth of its base, as a value or a range. The model obeys it and the band narrows. A message says if the picks disagree.</source>
      <translation>Số liệu lỗ khoan được nhập vào Dữ kiện đã biết trong thẻ Các lớp: vận tốc của một lớp hoặc độ sâu đáy của nó, dưới dạng giá trị hoặc khoảng. Mô hình tuân theo và dải sai số hẹp lại. Sẽ có thông báo nếu các điểm đo không phù hợp.</translation>
    </message>
    <message>
      <source>To leave out far picks in one step, right-click the plot at that offset and choose “Leave out farther picks”.</source>
      <translation>Để bỏ các điểm đo xa trong một bước, hãy nhấp chuột phải vào biểu đồ tại khoảng cách đó và chọn “Bỏ các điểm đo xa hơn”.</translation>
    </message>
    <message>
      <source>A line above the plots gives the verdict: good, fair or poor, and why. Under the plots stand the weightiest messages, each with what to do. Click one to go to its cells; the last row unfolds the rest.</source>
      <translation>Dòng phía trên đồ thị cho biết kết luận: tốt, tạm được hay kém, và lý do. Dưới đồ thị là các thông báo quan trọng nhất, mỗi thông báo kèm việc cần làm. Nhấp vào một thông báo để đến các ô của nó; hàng cuối mở ra phần còn lại.</translation>
    </message>
    <message>
      <source>A moment after each result comes the band that holds 90 % of the models that fit, and every number is rounded to its error. The band covers the picks' errors, other layerings, and lateral change that one shot cannot see. In Parameters you can state that change, or switch it off. Grey dashes mark a velocity that the picks do not fix.</source>
      <translation>Ngay sau mỗi kết quả là dải chứa 90 % các mô hình phù hợp, và mọi con số được làm tròn theo sai số của nó. Dải này bao gồm sai số của điểm đo, các cách phân lớp khác, và biến đổi ngang mà một điểm nổ không thấy được. Trong Tham số, bạn có thể nêu mức biến đổi đó hoặc tắt nó. Nét đứt màu xám là vận tốc mà các điểm đo không xác định được.</translation>
    </message>
    <message>
      <source>Pin (F8) keeps a result on the plots while you try something else. Run → Forward modelling draws the curves of layers that you type. Run → Recovery test shows how much of a known model your offsets and noise give back.</source>
      <translation>Ghim (F8) giữ một kết quả trên đồ thị trong khi bạn thử cách khác. Tính toán → Bài toán thuận vẽ các đường của những lớp bạn nhập. Tính toán → Thử khôi phục mô hình cho thấy một mô hình đã biết được khôi phục đến đâu với khoảng cách và nhiễu của bạn.</translation>
    </message>
    <message>
      <source>Parameters (F4) sets up a buried source, known upper layers, a sea floor, a spherical Earth and waveguides. They can be combined, and the Examples menu has one of each.</source>
      <translation>Tham số (F4) dùng để đặt nguồn dưới sâu, các lớp trên đã biết, đáy biển, Trái Đất hình cầu và các lớp vận tốc thấp. Có thể kết hợp chúng, và trình đơn Ví dụ có một ví dụ cho mỗi loại.</translation>
    </message>
    <message>
      <source>A waveguide, a layer slower than the one above it, breaks the curve and delays the next branch. Refracted waves alone do not fix its thickness, so two models are drawn. Reflections from its roof and floor settle the matter.</source>
      <translation>Lớp vận tốc thấp, tức lớp chậm hơn lớp phía trên, làm đứt biểu đồ và làm trễ nhánh kế tiếp. Chỉ riêng sóng khúc xạ không xác định được bề dày của nó, nên hai mô hình được vẽ. Sóng phản xạ từ nóc và đáy lớp sẽ cho lời giải duy nhất.</translation>
    </message>
    <message>
      <source>One curve cannot tell a dip from a velocity. With shots at both ends of the line, use Tools → Dipping refractor. The Tools menu also has ring tomography and time-field derivatives; each tool has an Example button, and its work is saved with the project.</source>
      <translation>Một biểu đồ đơn lẻ không phân biệt được độ nghiêng với vận tốc. Khi có điểm nổ ở hai đầu tuyến, hãy dùng Công cụ → Ranh giới khúc xạ nghiêng. Trình đơn Công cụ còn có chụp cắt lớp vòng và đạo hàm của trường thời gian; mỗi công cụ có nút Ví dụ, và phần việc của nó được lưu cùng dự án.</translation>
    </message>
    <message>
      <source>One shot cannot tell a dip from a change of velocity; a line of shots can. Open a file of several shots, or paste a table of shot, receiver and time. To paste shot by shot, choose Edit → Shots → Add a shot before each. X is then the receiver’s position on the line. Elevations are in the same menu.</source>
      <translation>Một điểm nổ không phân biệt được độ nghiêng với sự thay đổi vận tốc; một tuyến nhiều điểm nổ thì được. Hãy mở tệp có nhiều điểm nổ, hoặc dán bảng gồm điểm nổ, máy thu và thời gian. Để dán từng điểm nổ, trước mỗi lần hãy chọn Sửa → Các điểm nổ → Thêm điểm nổ. Khi đó X là vị trí máy thu trên tuyến. Độ cao nằm trong cùng trình đơn.</translation>
    </message>
    <message>
      <source>The list above the tables shows all the shots, or one. A shot is edited and inverted as any single curve is. Keep the same wave in the same pair of columns for every shot, or paste all first arrivals into the first pair.</source>
      <translation>Danh sách phía trên các bảng hiện tất cả điểm nổ, hoặc một điểm. Mỗi điểm nổ được sửa và giải ngược như một biểu đồ đơn lẻ. Hãy để cùng một sóng trong cùng một cặp cột ở mọi điểm nổ, hoặc dán mọi sóng đến đầu tiên vào cặp đầu.</translation>
    </message>
    <message>
      <source>The Section tab (Ctrl+L) is fitted to the first arrivals of all the shots. It is blank where no ray passes. In the map of residuals, a stripe across is a bad shot and an upright one a bad receiver. Click a pick and press Del to exclude it. Click the section for V(z) there.</source>
      <translation>Thẻ Mặt cắt (Ctrl+L) được khớp với sóng đến đầu tiên của mọi điểm nổ. Nơi không có tia đi qua thì để trống. Trên bản đồ độ lệch, một dải ngang là điểm nổ kém, còn dải đứng là máy thu kém. Nhấp vào một điểm đo rồi nhấn Del để loại nó. Nhấp vào mặt cắt để xem V(z) tại đó.</translation>
    </message>
    <message>
      <source>Before you interpret a feature, move the smoothing slider and see whether it stays. Then run the checkerboard test: where the cells do not come back, the section cannot show bodies of their size.</source>
      <translation>Trước khi minh giải một chi tiết, hãy kéo thanh làm trơn để xem nó có còn không. Sau đó chạy phép thử bàn cờ: nơi các ô không hiện lại, mặt cắt không thể cho thấy vật thể cỡ đó.</translation>
    </message>
    <message>
      <source>The Mean curve tab gives one V(z) with its band, from all the shots and the reflections too. Drag the blue handles to limit it to a stretch of the line. File → Export saves the section for Excel, Surfer and ParaView, and the picks for pyGIMLi.</source>
      <translation>Thẻ Đường cong trung bình cho một V(z) kèm dải sai số, từ mọi điểm nổ và cả sóng phản xạ. Kéo các tay nắm xanh để giới hạn nó trong một đoạn tuyến. Tệp → Xuất lưu mặt cắt cho Excel, Surfer và ParaView, và các điểm đo cho pyGIMLi.</translation>
    </message>
    <message>
      <source>Open reads projects (.hodo), INV1 input (.inv), workbooks (.xlsx, .xls, .ods), text tables and pick files (.sgt, .vs, tx.in). Add appends another file's curves. Save always writes a project, and never changes a file that you imported. After a crash, the next start offers your unsaved work.</source>
      <translation>Mở đọc được dự án (.hodo), đầu vào INV1 (.inv), sổ tính (.xlsx, .xls, .ods), bảng văn bản và tệp điểm đo (.sgt, .vs, tx.in). Thêm nối các đường của tệp khác vào. Lưu luôn ghi ra một dự án và không bao giờ thay đổi tệp bạn đã nhập. Sau sự cố, lần khởi động kế tiếp sẽ đề nghị khôi phục phần việc chưa lưu.</translation>
    </message>
    <message>
      <source>Save report (Ctrl+Shift+R) writes an illustrated report as PDF or for Word, in any of the three languages. Save picture writes PNG, TIFF, PDF or SVG, in colour or in black and white, with your own titles and legend.</source>
      <translation>Lưu báo cáo (Ctrl+Shift+R) ghi báo cáo có hình minh họa dạng PDF hoặc cho Word, bằng một trong ba ngôn ngữ. Lưu hình ghi PNG, TIFF, PDF hoặc SVG, màu hoặc đen trắng, với tiêu đề và chú giải của bạn.</translation>
    </message>
    <message>
      <source>File → Export writes a workbook, the report, INV1's files, or the model for TauP and NonLinLoc. The View menu puts a SEG-Y record section under the picks, or a reference curve beside the model.</source>
      <translation>Tệp → Xuất ghi ra sổ tính, báo cáo, các tệp của INV1, hoặc mô hình cho TauP và NonLinLoc. Trình đơn Xem đặt băng địa chấn SEG-Y dưới các điểm đo, hoặc đường tham chiếu cạnh mô hình.</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Phím</translation>
    </message>
    <message>
      <source>What they do</source>
      <translation>Tác dụng</translation>
    </message>
    <message>
      <source>Start and stop the calculation</source>
      <translation>Bắt đầu và dừng tính toán</translation>
    </message>
    <message>
      <source>Paste at the current cell</source>
      <translation>Dán tại ô hiện tại</translation>
    </message>
    <message>
      <source>Go to a tab</source>
      <translation>Đến một thẻ</translation>
    </message>
    <message>
      <source>Go to the refracted table, the reflected table, the messages</source>
      <translation>Đến bảng sóng khúc xạ, bảng sóng phản xạ, các thông báo</translation>
    </message>
    <message>
      <source>In a line: the previous shot, the next one, all of them</source>
      <translation>Trên tuyến: điểm nổ trước, điểm tiếp theo, tất cả</translation>
    </message>
    <message>
      <source>Open the menus</source>
      <translation>Mở trình đơn</translation>
    </message>
    <message>
      <source>Type the reduction velocity</source>
      <translation>Nhập vận tốc rút gọn</translation>
    </message>
    <message>
      <source>In a table: take picks, or a whole curve, out of the run and back</source>
      <translation>Trong bảng: loại hoặc lấy lại các điểm đo, hay cả một đường</translation>
    </message>
    <message>
      <source>In a table: change the order of the curves</source>
      <translation>Trong bảng: đổi thứ tự các đường</translation>
    </message>
    <message>
      <source>On a plot: go from pick to pick</source>
      <translation>Trên đồ thị: chuyển từ điểm đo này sang điểm khác</translation>
    </message>
    <message>
      <source>Save or copy the picture</source>
      <translation>Lưu hoặc sao chép hình</translation>
    </message>
    <message>
      <source>Choose the input file</source>
      <translation>Chọn tệp đầu vào</translation>
    </message>
    <message>
      <source>Open; it reads .INV files as they are</source>
      <translation>Mở; tệp .INV được đọc nguyên dạng</translation>
    </message>
    <message>
      <source>Add data to the input</source>
      <translation>Thêm số liệu vào đầu vào</translation>
    </message>
    <message>
      <source>Add, on the toolbar</source>
      <translation>Thêm, trên thanh công cụ</translation>
    </message>
    <message>
      <source>Remove the input file</source>
      <translation>Bỏ tệp đầu vào</translation>
    </message>
    <message>
      <source>File → Close; the file stays on the disk</source>
      <translation>Tệp → Đóng; tệp vẫn còn trên đĩa</translation>
    </message>
    <message>
      <source>Process the data</source>
      <translation>Xử lý số liệu</translation>
    </message>
    <message>
      <source>Start (F5), or Live</source>
      <translation>Bắt đầu (F5), hoặc Tự tính lại</translation>
    </message>
    <message>
      <source>Auxiliary and drawing parameters</source>
      <translation>Tham số phụ và tham số vẽ</translation>
    </message>
    <message>
      <source>Parameters (F4)</source>
      <translation>Tham số (F4)</translation>
    </message>
    <message>
      <source>Save the results as PNG</source>
      <translation>Lưu kết quả thành PNG</translation>
    </message>
    <message>
      <source>Save picture, or File → Save all pictures</source>
      <translation>Lưu hình, hoặc Tệp → Lưu tất cả các hình</translation>
    </message>
    <message>
      <source>Open the output text file</source>
      <translation>Mở tệp văn bản kết quả</translation>
    </message>
    <message>
      <source>The Report tab; File → Export → INV1 result files</source>
      <translation>Thẻ Báo cáo; Tệp → Xuất → Các tệp kết quả INV1</translation>
    </message>
    <message>
      <source>Reduction velocity VF</source>
      <translation>Vận tốc rút gọn VF</translation>
    </message>
    <message>
      <source>Reduction, on the toolbar</source>
      <translation>Rút gọn, trên thanh công cụ</translation>
    </message>
    <message>
      <source>Change the language</source>
      <translation>Đổi ngôn ngữ</translation>
    </message>
    <message>
      <source>The Language menu, or the globe on the toolbar</source>
      <translation>Trình đơn Ngôn ngữ, hoặc quả địa cầu trên thanh công cụ</translation>
    </message>
    <message>
      <source>Buttons that choose a plot</source>
      <translation>Các nút chọn đồ thị</translation>
    </message>
    <message>
      <source>The tabs above the plots</source>
      <translation>Các thẻ phía trên đồ thị</translation>
    </message>
    <message>
      <source>The plot area</source>
      <translation>Vùng đồ thị</translation>
    </message>
    <message>
      <source>The right side of the window</source>
      <translation>Phần bên phải của cửa sổ</translation>
    </message>
    <message>
      <source>The order of the column pairs</source>
      <translation>Thứ tự các cặp cột</translation>
    </message>
    <message>
      <source>Right click a curve's heading and move it left or right</source>
      <translation>Nhấp phải vào tiêu đề của đường và chuyển nó sang trái hoặc phải</translation>
    </message>
    <message>
      <source>The table of refracted waves</source>
      <translation>Bảng sóng khúc xạ</translation>
    </message>
    <message>
      <source>The upper table</source>
      <translation>Bảng trên</translation>
    </message>
    <message>
      <source>The table of reflected waves</source>
      <translation>Bảng sóng phản xạ</translation>
    </message>
    <message>
      <source>The lower table; a tick box takes a curve out of the run</source>
      <translation>Bảng dưới; bỏ dấu chọn để loại một đường khỏi phép tính</translation>
    </message>
    <message>
      <source>First line</source>
      <translation>Dòng đầu</translation>
    </message>
    <message>
      <source>Survey: title</source>
      <translation>Khảo sát: tiêu đề</translation>
    </message>
    <message>
      <source>Counted from the tables; an empty pair of columns is an empty branch</source>
      <translation>Được đếm từ các bảng; cặp cột trống là nhánh trống</translation>
    </message>
    <message>
      <source>Sea: the sea-floor table</source>
      <translation>Biển: bảng đáy biển</translation>
    </message>
    <message>
      <source>Sea: water velocity</source>
      <translation>Biển: vận tốc trong nước</translation>
    </message>
    <message>
      <source>Known layers</source>
      <translation>Các lớp đã biết</translation>
    </message>
    <message>
      <source>Survey: geometry</source>
      <translation>Khảo sát: hình học</translation>
    </message>
    <message>
      <source>Survey: source position and depth</source>
      <translation>Khảo sát: vị trí và độ sâu nguồn</translation>
    </message>
    <message>
      <source>Survey: the inflection, which can also be found automatically</source>
      <translation>Khảo sát: điểm uốn, cũng có thể được tìm tự động</translation>
    </message>
    <message>
      <source>Survey: the reduction of the times in the tables</source>
      <translation>Khảo sát: vận tốc rút gọn của thời gian trong bảng</translation>
    </message>
    <message>
      <source>Inversion: velocity at the surface</source>
      <translation>Giải ngược: vận tốc tại bề mặt</translation>
    </message>
    <message>
      <source>Inversion: method</source>
      <translation>Giải ngược: phương pháp</translation>
    </message>
    <message>
      <source>Inversion: computing the reflections</source>
      <translation>Giải ngược: tính sóng phản xạ</translation>
    </message>
    <message>
      <source>Drawing scales</source>
      <translation>Tỉ lệ vẽ</translation>
    </message>
    <message>
      <source>Plots: the ranges, automatic by default</source>
      <translation>Đồ thị: phạm vi các trục, mặc định là tự động</translation>
    </message>
    <message>
      <source>Background colour</source>
      <translation>Màu nền</translation>
    </message>
    <message>
      <source>View → Theme; saved pictures are always on white</source>
      <translation>Xem → Giao diện; hình đã lưu luôn có nền trắng</translation>
    </message>
    <message>
      <source>Open asks which of the file's jobs to take</source>
      <translation>Mở sẽ hỏi lấy bài toán nào trong tệp</translation>
    </message>
    <message>
      <source>The controls are numbered as in figure 4 of the paper on INV1 (Burmin et al., 2014).</source>
      <translation>Các nút được đánh số như trong hình 4 của bài báo về INV1 (Burmin và nnk., 2014).</translation>
    </message>
    <message>
      <source>INV1's parameters are on the tabs of the Parameters dialog.</source>
      <translation>Các tham số của INV1 nằm trên các thẻ của hộp thoại Tham số.</translation>
    </message>
    <message>
      <source>First steps</source>
      <translation>Những bước đầu</translation>
    </message>
    <message>
      <source>Judging the fit</source>
      <translation>Đánh giá độ khớp</translation>
    </message>
    <message>
      <source>Branches and blunders</source>
      <translation>Nhánh và sai số thô</translation>
    </message>
    <message>
      <source>Layers and known facts</source>
      <translation>Các lớp và dữ kiện đã biết</translation>
    </message>
    <message>
      <source>How sure is the model?</source>
      <translation>Mô hình tin cậy đến đâu?</translation>
    </message>
    <message>
      <source>Other surveys</source>
      <translation>Các kiểu khảo sát khác</translation>
    </message>
    <message>
      <source>A line of shots</source>
      <translation>Tuyến nhiều điểm nổ</translation>
    </message>
    <message>
      <source>Files and keys</source>
      <translation>Tệp và phím tắt</translation>
    </message>
    <message>
      <source>This sheet has the 83 field picks of a regional profile, from figure 5 of the paper on INV1 (Burmin et al., 2014). Each of its three waves has a pair of columns.</source>
      <translation>Trang tính này có 83 điểm đo thực địa của một tuyến khu vực, lấy từ hình 5 của bài báo về INV1 (Burmin và nnk., 2014). Mỗi sóng trong ba sóng có một cặp cột.</translation>
    </message>
    <message>
      <source>1. Save the file, open it in Excel, and copy all the cells with their headers. If you have no Excel, click “Copy its cells”.</source>
      <translation>1. Lưu tệp, mở bằng Excel và sao chép mọi ô cùng với tiêu đề. Nếu không có Excel, hãy nhấp “Sao chép các ô của tệp”.</translation>
    </message>
    <message>
      <source>2. In the main window, choose File → New and press Ctrl+V. Each pair of columns becomes a branch with its own colour. Press Start (F5), unless Live has already drawn the model.</source>
      <translation>2. Trong cửa sổ chính, chọn Tệp → Tạo mới và nhấn Ctrl+V. Mỗi cặp cột thành một nhánh có màu riêng. Nhấn Bắt đầu (F5) nếu Tự tính lại chưa vẽ mô hình.</translation>
    </message>
    <message>
      <source>3. Judge the fit in the Overview tab. The lines should run through the picks, and the residuals should scatter evenly about zero. Here they do, with an RMS of about 1 s.</source>
      <translation>3. Đánh giá độ khớp ở thẻ Tổng quan. Các đường phải đi qua các điểm đo, còn độ lệch phải rải đều quanh số không. Ở đây đúng như vậy, với RMS khoảng 1 s.</translation>
    </message>
    <message>
      <source>4. Open the Layers tab. The velocities are about 3.5, 3.95 and 4.5 km/s, and the boundaries lie near 5 and 31 km. The verdict above the plots is only fair, and the first message says why: the upper boundary is poorly fixed. Always quote a depth with its ± or its range.</source>
      <translation>4. Mở thẻ Các lớp. Vận tốc khoảng 3,5; 3,95 và 4,5 km/s, các ranh giới nằm gần 5 và 31 km. Kết luận phía trên đồ thị chỉ là tạm được, và thông báo đầu tiên cho biết lý do: ranh giới trên được xác định kém. Hãy luôn nêu độ sâu kèm theo ± hoặc khoảng giá trị của nó.</translation>
    </message>
    <message>
      <source>Such velocities are too low for P waves at these depths, so a banner asks whether these are S waves. Your answer is saved with the project, and the question is not asked again.</source>
      <translation>Vận tốc như vậy quá thấp đối với sóng P ở các độ sâu này, nên phía trên đồ thị có câu hỏi liệu đây có phải là sóng S không. Câu trả lời được lưu cùng dự án, và câu hỏi sẽ không lặp lại.</translation>
    </message>
    <message>
      <source>5. Press Save report. Type a title and your name, choose the language and PDF, press OK and name the file. The report has the verdict, the layers, the pictures and the method. To keep the work itself, press Save.</source>
      <translation>5. Nhấn Lưu báo cáo. Nhập tiêu đề và tên bạn, chọn ngôn ngữ và PDF, xác nhận rồi đặt tên tệp. Báo cáo có kết luận, các lớp, hình vẽ và phương pháp. Để giữ lại chính phần việc, hãy nhấn Lưu.</translation>
    </message>
    <message>
      <source>This table has the first arrivals of 11 shots along a 120 m line. Each row gives the position of the shot, that of the receiver, the time and the two elevations. The picks are synthetic, so the answer is known: bedrock lies 8 m deep, with a buried channel at 72 m along the line.</source>
      <translation>Bảng này có sóng đến đầu tiên của 11 điểm nổ trên một tuyến dài 120 m. Mỗi hàng cho vị trí điểm nổ, vị trí máy thu, thời gian và hai độ cao. Số liệu là mô phỏng nên đã biết đáp án: đá gốc nằm sâu 8 m, và có một lòng sông cổ ở mét 72 của tuyến.</translation>
    </message>
    <message>
      <source>1. Save the file, press Open in the main window and choose it. If you have unsaved work, you are asked about it. A preview shows what each column is taken for: press OK. The next one plots the picks: leave “All shots” chosen, and press OK.</source>
      <translation>1. Lưu tệp, nhấn Mở trong cửa sổ chính và chọn tệp đó. Nếu còn công việc chưa lưu, chương trình sẽ hỏi về nó. Cửa sổ đầu cho biết mỗi cột được hiểu là gì: hãy xác nhận. Cửa sổ tiếp theo vẽ các điểm đo: giữ nguyên “Tất cả điểm nổ” rồi xác nhận.</translation>
    </message>
    <message>
      <source>2. The Section tab opens. Press Start (F5) if Live is off. In a few seconds you see the curves, the residuals and the section, with the channel in it. The section is blank where no ray passes.</source>
      <translation>2. Thẻ Mặt cắt mở ra. Nhấn Bắt đầu (F5) nếu Tự tính lại đang tắt. Sau vài giây bạn thấy các biểu đồ, độ lệch và mặt cắt có lòng sông cổ. Nơi không có tia đi qua thì mặt cắt để trống.</translation>
    </message>
    <message>
      <source>3. Read the messages. The shot at 36 m is 3 ms late, which is allowed for, and two bad picks are left out. Click the message about a pick to see its cell; with your own data, check it against the record. Alt+Home shows all the shots again.</source>
      <translation>3. Đọc các thông báo. Điểm nổ ở 36 m bị trễ 3 ms và điều đó đã được tính đến; hai điểm đo sai bị loại. Nhấp vào thông báo về một điểm đo để xem ô của nó; với số liệu của bạn, hãy đối chiếu với băng ghi. Alt+Home hiện lại tất cả điểm nổ.</translation>
    </message>
    <message>
      <source>4. Click the channel to see V(z) there. Then press Checkerboard test: where its cells do not come back, the section cannot show bodies of their size. Here the deepest cells are smeared, so trust the channel's place more than the shape of its floor. Press the button again to return.</source>
      <translation>4. Nhấp vào lòng sông cổ để xem V(z) tại đó. Rồi nhấn Phép thử bàn cờ: nơi các ô không hiện lại thì mặt cắt không thể cho thấy vật thể cỡ đó. Ở đây các ô sâu nhất bị nhòe, nên vị trí lòng sông đáng tin hơn hình dạng đáy của nó. Nhấn nút lần nữa để quay về.</translation>
    </message>
    <message>
      <source>5. Open the Mean curve tab for one V(z) of the whole line. It is only fair, because the channel differs from it. To describe only a stretch, drag the blue handles that the window shows at the ends of the small section.</source>
      <translation>5. Mở thẻ Đường cong trung bình để xem một V(z) của toàn tuyến. Kết quả chỉ là tạm được, vì lòng sông cổ khác với đường cong này. Để chỉ mô tả một đoạn tuyến, hãy kéo các tay nắm xanh mà cửa sổ hiển thị ở hai đầu mặt cắt nhỏ.</translation>
    </message>
    <message>
      <source>6. With either tab in view, press Save report, choose the language and PDF, press OK and name the file. File → Export also saves the section for Excel and Surfer.</source>
      <translation>6. Khi đang ở một trong hai thẻ này, nhấn Lưu báo cáo, chọn ngôn ngữ và PDF, xác nhận rồi đặt tên tệp. Tệp → Xuất còn lưu mặt cắt cho Excel và Surfer.</translation>
    </message>
    <message>
      <source>Tutorial: from Excel to a report</source>
      <translation>Bài thực hành: từ Excel đến báo cáo</translation>
    </message>
    <message>
      <source>Tutorial: from a line's picks to a section</source>
      <translation>Bài thực hành: từ điểm đo của tuyến đến mặt cắt</translation>
    </message>
  </context>
</TS>
