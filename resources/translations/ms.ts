<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ms" sourcelanguage="en">
  <context>
    <name>Openbell</name>
    <message>
      <source>Catching up with the venue</source>
      <extracomment>terminal/connection/base.py</extracomment>
      <translation>Menyegerak dengan bursa</translation>
    </message>
    <message>
      <source>Embedded venue</source>
      <extracomment>terminal/connection/embedded.py</extracomment>
      <translation>Bursa terbina dalam</translation>
    </message>
    <message>
      <source>lesson</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>pelajaran</translation>
    </message>
    <message>
      <source>class</source>
      <extracomment>terminal/connection/lessons.py</extracomment>
      <translation>kelas</translation>
    </message>
    <message>
      <source>practice</source>
      <extracomment>terminal/connection/markets.py</extracomment>
      <translation>latihan</translation>
    </message>
    <message>
      <source>Replay · read-only</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>Main semula · baca sahaja</translation>
    </message>
    <message>
      <source>replay</source>
      <extracomment>terminal/connection/replay.py</extracomment>
      <translation>main semula</translation>
    </message>
    <message>
      <source>shared practice</source>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>latihan bersama</translation>
    </message>
    <message>
      <source>live</source>
      <comment>a real market</comment>
      <extracomment>terminal/connection/user_session.py</extracomment>
      <translation>sebenar</translation>
    </message>
    <message>
      <source>Icebergs' hidden parts count too. On what can be seen:</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Bahagian tersembunyi iceberg turut dikira. Berdasarkan yang kelihatan:</translation>
    </message>
    <message>
      <source>No bid reaches an offer, so nothing would trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Tiada bida mencapai tawaran, jadi tiada dagangan akan berlaku.</translation>
    </message>
    <message>
      <source>A halt kept these orders from the closing auction, so they met at the close.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Penghentian menghalang pesanan ini daripada lelongan penutup, jadi pesanan dipadankan ketika tutup.</translation>
    </message>
    <message>
      <source>Only market orders meet, so they trade at the last price, {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Hanya pesanan pasaran bertemu, jadi dagangan berlaku pada harga akhir, {price}.</translation>
    </message>
    <message>
      <source>More can trade at {price} than at any other price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Lebih banyak boleh didagangkan pada {price} berbanding harga lain{article}.</translation>
    </message>
    <message>
      <source>Step {count} picks the price{article}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Langkah {count} menentukan harga{article}.</translation>
    </message>
    <message>
      <source>You have {orders} in it.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Anda ada {orders} di dalamnya.</translation>
    </message>
    <message>
      <source>{count:,} more order</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{count:,} pesanan lagi</translation>
    </message>
    <message>
      <source>{count:,} more orders</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{count:,} pesanan lagi</translation>
    </message>
    <message>
      <source>The price and volume would stay.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Harga dan volum akan kekal.</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade, still at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Maka {qty:,} akan didagangkan, masih pada {price}.</translation>
    </message>
    <message>
      <source>Then {qty:,} would trade at {price}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Maka {qty:,} akan didagangkan pada {price}.</translation>
    </message>
    <message>
      <source>{order} did not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} tidak dipadankan.</translation>
    </message>
    <message>
      <source>{order} would not trade.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} tidak akan dipadankan.</translation>
    </message>
    <message>
      <source>{order} filled in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} dipadankan sepenuhnya.</translation>
    </message>
    <message>
      <source>{order} would fill in full.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} akan dipadankan sepenuhnya.</translation>
    </message>
    <message>
      <source>{order} filled {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} dipadankan sebanyak {filled:,}.</translation>
    </message>
    <message>
      <source>{order} would fill {filled:,}.</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{order} akan dipadankan sebanyak {filled:,}.</translation>
    </message>
    <message>
      <source>Your buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Belian anda {qty:,} pada {price}</translation>
    </message>
    <message>
      <source>Your sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Jualan anda {qty:,} pada {price}</translation>
    </message>
    <message>
      <source>The ticket's buy of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Belian dalam tiket {qty:,} pada {price}</translation>
    </message>
    <message>
      <source>The ticket's sale of {qty:,} at {price}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Jualan dalam tiket {qty:,} pada {price}</translation>
    </message>
    <message>
      <source>market</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>pasaran</translation>
    </message>
    <message>
      <source>{lowest} to {highest}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{lowest} hingga {highest}</translation>
    </message>
    <message>
      <source>the last price, {last}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>harga akhir, {last}</translation>
    </message>
    <message>
      <source>the {reference_name}, {ref}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>{reference_name}, {ref}</translation>
    </message>
    <message>
      <source>Most volume ({volume:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Volum terbanyak ({volume:,})</translation>
    </message>
    <message>
      <source>Least left over ({surplus:,})</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Lebihan terkecil ({surplus:,})</translation>
    </message>
    <message>
      <source>Buyers are left over at each, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Belian berlebihan pada setiap harga, jadi yang tertinggi</translation>
    </message>
    <message>
      <source>Sellers are left over at each, so the lowest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Jualan berlebihan pada setiap harga, jadi yang terendah</translation>
    </message>
    <message>
      <source>Every better-priced order must fill</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Semua pesanan berharga lebih baik mesti dipadankan</translation>
    </message>
    <message>
      <source>Each side at the price itself must fill in part</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Setiap pihak pada harga itu mesti dipadankan sebahagian</translation>
    </message>
    <message>
      <source>The nearest to {anchor}</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Yang terdekat dengan {anchor}</translation>
    </message>
    <message>
      <source>There is no last price, so the highest</source>
      <extracomment>terminal/presentation/auction_explanation.py</extracomment>
      <translation>Tiada harga akhir, jadi yang tertinggi</translation>
    </message>
    <message>
      <source>Like: {examples}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>Contoh: {examples}</translation>
    </message>
    <message>
      <source>{verb} is not a command. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} bukan perintah. {hint}</translation>
    </message>
    <message>
      <source>{verb} is not a command or a symbol. {hint}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{verb} bukan perintah atau simbol. {hint}</translation>
    </message>
    <message>
      <source>Give a price, or `market`: {example}</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>Berikan harga, atau `market`: {example}</translation>
    </message>
    <message>
      <source>{word} clashes with an earlier word</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>{word} bercanggah dengan perkataan sebelumnya</translation>
    </message>
    <message>
      <source>No open order matches.</source>
      <extracomment>terminal/presentation/command_line.py</extracomment>
      <translation>Tiada pesanan terbuka yang sepadan.</translation>
    </message>
    <message>
      <source>Orders accepted</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Pesanan diterima</translation>
    </message>
    <message>
      <source>Trades</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Dagangan</translation>
    </message>
    <message>
      <source>Volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Volum</translation>
    </message>
    <message>
      <source>Auctions that traded</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Lelongan dengan dagangan</translation>
    </message>
    <message>
      <source>Halts</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Penghentian</translation>
    </message>
    <message>
      <source>Circuit breakers tripped</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Pemutus litar tercetus</translation>
    </message>
    <message>
      <source>Stopped by dynamic limits</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Disekat had dinamik</translation>
    </message>
    <message>
      <source>open</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>buka</translation>
    </message>
    <message>
      <source>high</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>tinggi</translation>
    </message>
    <message>
      <source>high</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>tertinggi</translation>
    </message>
    <message>
      <source>low</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>rendah</translation>
    </message>
    <message>
      <source>low</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>terendah</translation>
    </message>
    <message>
      <source>last</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>akhir</translation>
    </message>
    <message>
      <source>Refusals</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Penolakan</translation>
    </message>
    <message>
      <source>{symbol} volume</source>
      <extracomment>terminal/presentation/comparison.py</extracomment>
      <translation>Volum {symbol}</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} above the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} ialah {gap:.1%} di atas harga pasaran {market}.</translation>
    </message>
    <message>
      <source>{price} is {gap:.1%} below the market's {market}.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{price} ialah {gap:.1%} di bawah harga pasaran {market}.</translation>
    </message>
    <message>
      <source>{qty:,} is {times:,.0f} times today's usual trade.</source>
      <extracomment>terminal/presentation/fat_finger.py</extracomment>
      <translation>{qty:,} ialah {times:,.0f} kali ganda dagangan biasa hari ini.</translation>
    </message>
    <message>
      <source>{weekday} {day:d} {month}</source>
      <comment>a date</comment>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{weekday} {day:d} {month}</translation>
    </message>
    <message>
      <source>{days:d} d {hours:d} h</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{days:d} hari {hours:d} j</translation>
    </message>
    <message>
      <source>{text} is not a number, like {example:,}</source>
      <extracomment>terminal/presentation/figures.py</extracomment>
      <translation>{text} bukan nombor, seperti {example:,}</translation>
    </message>
    <message>
      <source>{value} bp</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{value} bp</translation>
    </message>
    <message>
      <source>{done:d} of {tasks:d}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{done:d} daripada {tasks:d}</translation>
    </message>
    <message>
      <source>Points</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Mata</translation>
    </message>
    <message>
      <source>Tasks</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Tugasan</translation>
    </message>
    <message>
      <source>Profit after fees</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Untung selepas fi</translation>
    </message>
    <message>
      <source>Against VWAP</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Berbanding VWAP</translation>
    </message>
    <message>
      <source>Against arrival</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Berbanding harga awal</translation>
    </message>
    <message>
      <source>Mean inventory</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Purata inventori</translation>
    </message>
    <message>
      <source>Alerts</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Amaran</translation>
    </message>
    <message>
      <source>The round is over</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Pusingan telah tamat</translation>
    </message>
    <message>
      <source>Waiting to start</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Menunggu untuk mula</translation>
    </message>
    <message>
      <source>{left} left</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>{left} lagi</translation>
    </message>
    <message>
      <source>Paused, {left}</source>
      <extracomment>terminal/presentation/lesson.py</extracomment>
      <translation>Dijeda, {left}</translation>
    </message>
    <message>
      <source>Order {order_id} accepted: {order}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>Pesanan {order_id} diterima: {order}.</translation>
    </message>
    <message>
      <source>Filled {qty:,} at {price}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>{qty:,} dipadankan pada {price}.</translation>
    </message>
    <message>
      <source>Filled {qty:,} at an average of {value:,.3f}.</source>
      <extracomment>terminal/presentation/narration/__init__.py</extracomment>
      <translation>{qty:,} dipadankan pada purata {value:,.3f}.</translation>
    </message>
    <message>
      <source>none</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>tiada</translation>
    </message>
    <message>
      <source>{symbol} bids: {bids}; asks: {asks}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>Bida {symbol}: {bids}; tawaran: {asks}</translation>
    </message>
    <message>
      <source>{status}, {filled:,} filled, {open:,} open</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{status}, {filled:,} dipadankan, baki {open:,}</translation>
    </message>
    <message>
      <source>{symbol} has no all-or-none auction</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{symbol} tiada lelongan semua atau tiada</translation>
    </message>
    <message>
      <source>bid {bid}, offer {ask}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>bida {bid}, tawaran {ask}</translation>
    </message>
    <message>
      <source>All or none, to {lot}: {prices}; ends at the close on {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>Semua atau tiada, untuk {lot}: {prices}; tamat ketika tutup pada {ends}</translation>
    </message>
    <message>
      <source>This venue has no index</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>Bursa ini tiada indeks</translation>
    </message>
    <message>
      <source>{name}: {value}, from {previous}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{name}: {value}, daripada {previous}</translation>
    </message>
    <message>
      <source>{account} holds {settled:,} {symbol}: {pending_buy:,} pending buy, {pending_sell:,} pending sell, {shadow:,} shadow, {available:,} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} memegang {settled:,} {symbol}: {pending_buy:,} belian belum selesai, {pending_sell:,} jualan belum selesai, {shadow:,} bayangan, {available:,} tersedia</translation>
    </message>
    <message>
      <source>{account} has {settled} in cash: {receivable} receivable, {payable} payable, {fees_owed} in fees, {reserved} reserved, {available} available</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>{account} mempunyai tunai {settled}: {receivable} belum terima, {payable} belum bayar, {fees_owed} fi, {reserved} dirizab, {available} tersedia</translation>
    </message>
    <message>
      <source>reference</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>rujukan</translation>
    </message>
    <message>
      <source>lower limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>had bawah</translation>
    </message>
    <message>
      <source>upper limit</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>had atas</translation>
    </message>
    <message>
      <source>close</source>
      <comment>price</comment>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>tutup</translation>
    </message>
    <message>
      <source>turnover</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>nilai dagangan</translation>
    </message>
    <message>
      <source>volume {volume:,}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>volum {volume:,}</translation>
    </message>
    <message>
      <source>indicative {indicative_qty:,} @ {indicative_price} at {ends}</source>
      <extracomment>terminal/presentation/narration/answers.py</extracomment>
      <translation>indikatif {indicative_qty:,} @ {indicative_price} pada {ends}</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} withdrawn: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Tindakan korporat {symbol} ditarik balik: {action}</translation>
    </message>
    <message>
      <source>Corporate action of {symbol} announced: {action}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Tindakan korporat {symbol} diumumkan: {action}</translation>
    </message>
    <message>
      <source>{kind} auction: {deal}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Lelongan {kind}: {deal}</translation>
    </message>
    <message>
      <source>{symbol}: a trade at {price} would breach the {breaker} circuit breaker</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: dagangan pada {price} akan mencetuskan pemutus litar {breaker}</translation>
    </message>
    <message>
      <source>{symbol} closes at {price} ({basis})</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} ditutup pada {price} ({basis})</translation>
    </message>
    <message>
      <source>Market: {label}, to re-open at {time}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Pasaran: {label}, dibuka semula pada {time}</translation>
    </message>
    <message>
      <source>Market: {label}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Pasaran: {label}</translation>
    </message>
    <message>
      <source>{symbol} is {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} kini {cause}</translation>
    </message>
    <message>
      <source>{symbol}, until {time}: {cause}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}, hingga {time}: {cause}</translation>
    </message>
    <message>
      <source>{symbol} ex-date: {action}; the base price is {base}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Tarikh ex {symbol}: {action}; harga asas ialah {base}</translation>
    </message>
    <message>
      <source>{symbol}: holdings and unsettled trades are scaled, {after:,} for {before:,}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol}: pegangan dan dagangan yang belum selesai diselaraskan, {after:,} bagi setiap {before:,}</translation>
    </message>
    <message>
      <source>The index closes at {value}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Indeks ditutup pada {value}</translation>
    </message>
    <message>
      <source>Listed {symbol} at {ref}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{symbol} disenaraikan pada {ref}</translation>
    </message>
    <message>
      <source>Opened account {account}: {owner}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>Akaun {account} dibuka: {owner}</translation>
    </message>
    <message>
      <source>Deposited {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{qty:,} {symbol} didepositkan untuk {account}</translation>
    </message>
    <message>
      <source>Withdrew {qty:,} {symbol} for {account}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{qty:,} {symbol} dikeluarkan untuk {account}</translation>
    </message>
    <message>
      <source>{firm} pays {rate} from now on</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} membayar {rate} mulai sekarang</translation>
    </message>
    <message>
      <source>the usual fees</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>fi biasa</translation>
    </message>
    <message>
      <source>{firm} pays fees of {amount}</source>
      <extracomment>terminal/presentation/narration/market.py</extracomment>
      <translation>{firm} membayar fi sebanyak {amount}</translation>
    </message>
    <message>
      <source>order {order_id}</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>pesanan {order_id}</translation>
    </message>
    <message>
      <source>order {order_id} ({client_id})</source>
      <extracomment>terminal/presentation/narration/names.py</extracomment>
      <translation>pesanan {order_id} ({client_id})</translation>
    </message>
    <message>
      <source>For {firm} alone: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Untuk {firm} sahaja: {text}</translation>
    </message>
    <message>
      <source>Notice: {text}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Notis: {text}</translation>
    </message>
    <message>
      <source>{firm}'s notice of an all-or-none auction of {symbol} has ended</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Notis {firm} bagi lelongan semua atau tiada {symbol} telah tamat</translation>
    </message>
    <message>
      <source>{firm} may start an all-or-none auction to {side} {qty:,} {symbol}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} boleh memulakan lelongan semua atau tiada untuk {side} {qty:,} {symbol}</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can send no orders until this is lifted</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Suis henti: {party} {name} tidak boleh menghantar pesanan sehingga sekatan ditarik balik</translation>
    </message>
    <message>
      <source>Kill switch: the {party} {name} can trade again</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Suis henti: {party} {name} boleh berdagang semula</translation>
    </message>
    <message>
      <source>{day} is declared a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} diisytiharkan cuti</translation>
    </message>
    <message>
      <source>{day} is no longer a holiday</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{day} bukan lagi cuti</translation>
    </message>
    <message>
      <source>Phases on {day} start at {starts}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Fasa pada {day} bermula pada {starts}</translation>
    </message>
    <message>
      <source>The terms of {symbol} have changed; see its rules</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Terma {symbol} telah berubah; lihat peraturannya</translation>
    </message>
    <message>
      <source>{firm} applies to take the {side} side of trade {number} into {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{firm} memohon mengambil alih pihak {side} dagangan {number} ke akaun {account}</translation>
    </message>
    <message>
      <source>The application for trade {number} is declined</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Permohonan bagi dagangan {number} ditolak</translation>
    </message>
    <message>
      <source>The {side} side of trade {number} moves from {former} to {account}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Pihak {side} dagangan {number} dipindahkan dari {former} ke {account}</translation>
    </message>
    <message>
      <source>{moved}, with {compensation} in compensation</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{moved}, dengan pampasan {compensation}</translation>
    </message>
    <message>
      <source>Trade {number} is cancelled: {deal}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Dagangan {number} dibatalkan: {deal}</translation>
    </message>
    <message>
      <source>{symbol} no longer has a last price</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>{symbol} tidak lagi mempunyai harga akhir</translation>
    </message>
    <message>
      <source>The last price of {symbol} is revised to {price}</source>
      <extracomment>terminal/presentation/narration/operations.py</extracomment>
      <translation>Harga akhir {symbol} dipinda kepada {price}</translation>
    </message>
    <message>
      <source>by the trader</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>oleh pedagang</translation>
    </message>
    <message>
      <source>by market operations</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>oleh operasi pasaran</translation>
    </message>
    <message>
      <source>as it could not be filled</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>kerana tidak dapat dipadankan</translation>
    </message>
    <message>
      <source>as cash no longer covers it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>kerana tunai tidak lagi mencukupi</translation>
    </message>
    <message>
      <source>at the dynamic limit</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>pada had dinamik</translation>
    </message>
    <message>
      <source>as the link was lost</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>kerana sambungan terputus</translation>
    </message>
    <message>
      <source>as a better order replaced it</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>kerana diganti pesanan yang lebih baik</translation>
    </message>
    <message>
      <source>to prevent a self-trade</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>untuk mencegah dagangan sendiri</translation>
    </message>
    <message>
      <source>for a corporate action</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>kerana tindakan korporat</translation>
    </message>
    <message>
      <source>Accepted {name} for {account}: {order}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Diterima {name} untuk {account}: {order}</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it keeps its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Pindaan {name} kepada {order}; gilirannya kekal</translation>
    </message>
    <message>
      <source>Amended {name} to {order}; it loses its place</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Pindaan {name} kepada {order}; gilirannya hilang</translation>
    </message>
    <message>
      <source>Cancelled {qty:,} {symbol} of {name} {how}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{qty:,} {symbol} bagi {name} dibatalkan {how}</translation>
    </message>
    <message>
      <source>Expired {qty:,} {symbol} of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>{qty:,} {symbol} bagi {name} telah luput</translation>
    </message>
    <message>
      <source>A trade at {price} set off the stop of {name}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Dagangan pada {price} mencetuskan stop bagi {name}</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} waits for your side</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Blok {trade_id} oleh {firm} untuk {deal} menunggu pihak anda</translation>
    </message>
    <message>
      <source>{firm}'s block {trade_id} to {deal} no longer waits</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Blok {trade_id} oleh {firm} untuk {deal} tidak lagi menunggu</translation>
    </message>
    <message>
      <source>Refused: {why}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Ditolak: {why}</translation>
    </message>
    <message>
      <source>buyer's fee {buy_fee}, seller's {sell_fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>fi pembeli {buy_fee}, penjual {sell_fee}</translation>
    </message>
    <message>
      <source>Trade {number}: {deal}; {buy} buys from {sell}; {fees}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Dagangan {number}: {deal}; {buy} membeli daripada {sell}; {fees}</translation>
    </message>
    <message>
      <source>Bought {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Dibeli {deal} melalui pesanan {order_id}, fi {fee}</translation>
    </message>
    <message>
      <source>Sold {deal} on order {order_id}, fee {fee}</source>
      <extracomment>terminal/presentation/narration/orders.py</extracomment>
      <translation>Dijual {deal} melalui pesanan {order_id}, fi {fee}</translation>
    </message>
    <message>
      <source>As a {role} with no account, you can watch but not trade</source>
      <extracomment>terminal/presentation/preview.py</extracomment>
      <translation>Sebagai {role} tanpa akaun, anda boleh melihat tetapi tidak boleh berdagang</translation>
    </message>
    <message>
      <source>The market</source>
      <extracomment>terminal/presentation/refusal_words.py</extracomment>
      <translation>Pasaran</translation>
    </message>
    <message>
      <source>Most volume, then least surplus, then pressure, then the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Volum terbanyak, kemudian lebihan terkecil, tekanan pasaran, dan harga akhir</translation>
    </message>
    <message>
      <source>Most volume, filling all better orders, nearest the last price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Volum terbanyak, memadankan semua pesanan lebih baik, terdekat dengan harga akhir</translation>
    </message>
    <message>
      <source>Tick</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Tik</translation>
    </message>
    <message>
      <source>Lot</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Lot</translation>
    </message>
    <message>
      <source>{count:,} unit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} unit</translation>
    </message>
    <message>
      <source>{count:,} units</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} unit</translation>
    </message>
    <message>
      <source>Limit: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Had: {names}</translation>
    </message>
    <message>
      <source>market: {names}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>pasaran: {names}</translation>
    </message>
    <message>
      <source>Orders</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Pesanan</translation>
    </message>
    <message>
      <source>Shows more than {percent} of the order</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Memaparkan lebih {percent} daripada pesanan</translation>
    </message>
    <message>
      <source>Iceberg</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Iceberg</translation>
    </message>
    <message>
      <source>Limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Had</translation>
    </message>
    <message>
      <source>{bounds}, until the new issue's first trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds}, sehingga dagangan pertama terbitan baharu</translation>
    </message>
    <message>
      <source>{bounds}, around {ref}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{bounds}, sekitar {ref}</translation>
    </message>
    <message>
      <source>Reached on {days} running, to {last_day}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Dicapai {days} berturut-turut, hingga {last_day}</translation>
    </message>
    <message>
      <source>{count:,} day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} hari</translation>
    </message>
    <message>
      <source>{count:,} days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} hari</translation>
    </message>
    <message>
      <source>{reached}; frozen at {price} to {frozen_until}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{reached}; dibekukan pada {price} hingga {frozen_until}</translation>
    </message>
    <message>
      <source>{limit} limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Had {limit}</translation>
    </message>
    <message>
      <source>Lifted for today</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Ditarik balik hari ini</translation>
    </message>
    <message>
      <source>Dynamic limits</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Had dinamik</translation>
    </message>
    <message>
      <source>Static breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Pemutus statik</translation>
    </message>
    <message>
      <source>Dynamic breaker</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Pemutus dinamik</translation>
    </message>
    <message>
      <source>no price yet</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>belum ada harga</translation>
    </message>
    <message>
      <source>Coming</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Akan datang</translation>
    </message>
    <message>
      <source>Auction price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Harga lelongan</translation>
    </message>
    <message>
      <source>Customers first, larger first, in rounds of {sizes}, a half, then the rest</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Pelanggan dahulu, yang besar dahulu, dalam pusingan {sizes}, separuh, kemudian bakinya</translation>
    </message>
    <message>
      <source>At a limit</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Pada had</translation>
    </message>
    <message>
      <source>VWAP of the last {vwap_minutes} minutes, else of the day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>VWAP {vwap_minutes} minit terakhir, jika tiada, VWAP hari itu</translation>
    </message>
    <message>
      <source>The last trade</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Dagangan terakhir</translation>
    </message>
    <message>
      <source>{basis}; with none, a special quotation</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{basis}; jika tiada, sebut harga khas</translation>
    </message>
    <message>
      <source>Closing price</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Harga tutup</translation>
    </message>
    <message>
      <source>Due at {due:%H:%M} on the settlement day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Perlu dijelaskan pada {due:%H:%M} hari penyelesaian</translation>
    </message>
    <message>
      <source>Agreed fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Fi dipersetujui</translation>
    </message>
    <message>
      <source>Fee</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Fi</translation>
    </message>
    <message>
      <source>Settlement</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Penyelesaian</translation>
    </message>
    <message>
      <source>{days} later</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{days} kemudian</translation>
    </message>
    <message>
      <source>{count:,} trading day</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} hari dagangan</translation>
    </message>
    <message>
      <source>{count:,} trading days</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{count:,} hari dagangan</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Sekurang-kurangnya {min_qty:,}, harga {prices}</translation>
    </message>
    <message>
      <source>freely</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>bebas</translation>
    </message>
    <message>
      <source>{text}; keyed in by market operations</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}; dimasukkan oleh operasi pasaran</translation>
    </message>
    <message>
      <source>Blocks</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Blok</translation>
    </message>
    <message>
      <source>Any price; runs {days}; cannot be withdrawn</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Sebarang harga; berjalan {days}; tidak boleh ditarik balik</translation>
    </message>
    <message>
      <source>{text}; needs the exchange's notice, and at least {min_qty:,}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{text}; memerlukan notis bursa, dan sekurang-kurangnya {min_qty:,}</translation>
    </message>
    <message>
      <source>All or none</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Semua atau tiada</translation>
    </message>
    <message>
      <source>Below {lot:,}: limit orders, in continuous trading</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Bawah {lot:,}: pesanan had, dalam dagangan berterusan</translation>
    </message>
    <message>
      <source>Odd lots</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Lot ganjil</translation>
    </message>
    <message>
      <source>{buy} to buy, {sell} to sell</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{buy} untuk beli, {sell} untuk jual</translation>
    </message>
    <message>
      <source>{percent} a side</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{percent} setiap pihak</translation>
    </message>
    <message>
      <source>None</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>Tiada</translation>
    </message>
    <message>
      <source>from {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>dari {lower}</translation>
    </message>
    <message>
      <source>above {lower}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>atas {lower}</translation>
    </message>
    <message>
      <source>up to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>hingga {upper}</translation>
    </message>
    <message>
      <source>below {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>bawah {upper}</translation>
    </message>
    <message>
      <source>{lower} to {upper}</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} hingga {upper}</translation>
    </message>
    <message>
      <source>from {lower} up</source>
      <extracomment>terminal/presentation/rule_sheet.py</extracomment>
      <translation>{lower} ke atas</translation>
    </message>
    <message>
      <source>regular</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>biasa</translation>
    </message>
    <message>
      <source>block</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>blok</translation>
    </message>
    <message>
      <source>all or none</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>semua atau tiada</translation>
    </message>
    <message>
      <source>odd lot</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>lot ganjil</translation>
    </message>
    <message>
      <source>firm {firm}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>firma {firm}</translation>
    </message>
    <message>
      <source>own account</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>akaun sendiri</translation>
    </message>
    <message>
      <source>customer</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>pelanggan</translation>
    </message>
    <message>
      <source>investor {investor_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>pelabur {investor_id}</translation>
    </message>
    <message>
      <source>foreign</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>asing</translation>
    </message>
    <message>
      <source>stop at {stop}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>stop pada {stop}</translation>
    </message>
    <message>
      <source>post only</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>pasif sahaja</translation>
    </message>
    <message>
      <source>at least {min_qty:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>minimum {min_qty:,}</translation>
    </message>
    <message>
      <source>showing {display:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>papar {display:,}</translation>
    </message>
    <message>
      <source>with {contra} as {trade_id}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>dengan {contra} sebagai {trade_id}</translation>
    </message>
    <message>
      <source>{tif} to {expiry}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{tif} hingga {expiry}</translation>
    </message>
    <message>
      <source>stock dividend</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>dividen saham</translation>
    </message>
    <message>
      <source>rights issue</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>terbitan hak</translation>
    </message>
    <message>
      <source>{name} at {price}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{name} pada {price}</translation>
    </message>
    <message>
      <source>1 share becomes {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>1 saham menjadi {after:,}</translation>
    </message>
    <message>
      <source>{before:,} shares become {after:,}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>{before:,} saham menjadi {after:,}</translation>
    </message>
    <message>
      <source>ex-date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>tarikh ex {day}</translation>
    </message>
    <message>
      <source>record date {day}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>tarikh kelayakan {day}</translation>
    </message>
    <message>
      <source>An all-or-none auction to {side} {qty:,} {symbol} is announced, and has not started</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Lelongan semua atau tiada untuk {side} {qty:,} {symbol} telah diumumkan, dan belum bermula</translation>
    </message>
    <message>
      <source>now 1 share, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>kini 1 saham, selepas tindakan korporat</translation>
    </message>
    <message>
      <source>now {qty:,} shares, after a corporate action</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>kini {qty:,} saham, selepas tindakan korporat</translation>
    </message>
    <message>
      <source>Trade {number}, {when}: {deal} for {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Dagangan {number}, {when}: {deal} untuk {account}</translation>
    </message>
    <message>
      <source>Claimed for {claimed_for}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Dituntut untuk {claimed_for}</translation>
    </message>
    <message>
      <source>Taken over by {account}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Diambil alih oleh {account}</translation>
    </message>
    <message>
      <source>Claim declined</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>Tuntutan ditolak</translation>
    </message>
    <message>
      <source>delisted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>dinyahsenarai</translation>
    </message>
    <message>
      <source>suspended</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>digantung</translation>
    </message>
    <message>
      <source>halted</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>dihentikan</translation>
    </message>
    <message>
      <source>halted until {when}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>dihentikan hingga {when}</translation>
    </message>
    <message>
      <source>{kind} call, extension {extensions}</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>panggilan {kind}, lanjutan {extensions}</translation>
    </message>
    <message>
      <source>{kind} call</source>
      <extracomment>terminal/presentation/wording.py</extracomment>
      <translation>panggilan {kind}</translation>
    </message>
    <message>
      <source>below band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>bawah julat</translation>
    </message>
    <message>
      <source>above band</source>
      <extracomment>terminal/state/carried.py</extracomment>
      <translation>atas julat</translation>
    </message>
    <message>
      <source>Connecting</source>
      <extracomment>terminal/state/terminal.py</extracomment>
      <translation>Menyambung</translation>
    </message>
    <message>
      <source>Making a practice market, with a few days of trading behind it…</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Menyediakan pasaran latihan, dengan sejarah dagangan beberapa hari…</translation>
    </message>
    <message>
      <source>Openbell cannot start</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Openbell tidak dapat dimulakan</translation>
    </message>
    <message>
      <source>Something went wrong in the window; your orders are safe. See {log_file}</source>
      <extracomment>ui/app.py</extracomment>
      <translation>Ralat berlaku dalam tetingkap; pesanan anda selamat. Lihat {log_file}</translation>
    </message>
    <message>
      <source>Auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Lelongan</translation>
    </message>
    <message>
      <source>Day</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Hari</translation>
    </message>
    <message>
      <source>View of the auction</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Paparan lelongan</translation>
    </message>
    <message>
      <source>Table</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Jadual</translation>
    </message>
    <message>
      <source>Rounds</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Pusingan</translation>
    </message>
    <message>
      <source>Demand and supply</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Permintaan dan penawaran</translation>
    </message>
    <message>
      <source>Curves</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Keluk</translation>
    </message>
    <message>
      <source>No auction to explain</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Tiada lelongan untuk dihuraikan</translation>
    </message>
    <message>
      <source>Each call appears here as it runs. Pick a day to see its past auctions.</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Setiap panggilan dipaparkan di sini semasa berjalan. Pilih hari untuk melihat lelongan lalu.</translation>
    </message>
    <message>
      <source>{qty:,} traded at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{qty:,} didagangkan pada {price}</translation>
    </message>
    <message>
      <source>{qty:,} would trade at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{qty:,} akan didagangkan pada {price}</translation>
    </message>
    <message>
      <source>Nothing would trade yet</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Belum ada yang sepadan</translation>
    </message>
    <message>
      <source>The call now running</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>Panggilan semasa</translation>
    </message>
    <message>
      <source>{time} · {qty:,} at {price}</source>
      <extracomment>ui/charts/auction.py</extracomment>
      <translation>{time} · {qty:,} pada {price}</translation>
    </message>
    <message>
      <source>Cumulative quantities</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Kuantiti terkumpul</translation>
    </message>
    <message>
      <source>No limit order waits.</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Tiada pesanan had menunggu.</translation>
    </message>
    <message>
      <source>Price</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Harga</translation>
    </message>
    <message>
      <source>Demand</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Permintaan</translation>
    </message>
    <message>
      <source>Supply</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Penawaran</translation>
    </message>
    <message>
      <source>Left over</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Lebihan</translation>
    </message>
    <message>
      <source>{qty:,} B</source>
      <comment>buyers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} B</translation>
    </message>
    <message>
      <source>{qty:,} S</source>
      <comment>sellers left over</comment>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>{qty:,} J</translation>
    </message>
    <message>
      <source>Allocation by rounds</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Peruntukan ikut pusingan</translation>
    </message>
    <message>
      <source>Half</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Separuh</translation>
    </message>
    <message>
      <source>Rest</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Baki</translation>
    </message>
    <message>
      <source>Order</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Pesanan</translation>
    </message>
    <message>
      <source>Size</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Saiz</translation>
    </message>
    <message>
      <source>Gets</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Dapat</translation>
    </message>
    <message>
      <source>Yours</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Anda</translation>
    </message>
    <message>
      <source>Member</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Ahli</translation>
    </message>
    <message>
      <source>Customer</source>
      <extracomment>ui/charts/auction_tables.py</extracomment>
      <translation>Pelanggan</translation>
    </message>
    <message>
      <source>Curve</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Keluk</translation>
    </message>
    <message>
      <source>Cumulative depth</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Kedalaman terkumpul</translation>
    </message>
    <message>
      <source>Solid: all that is bid at a price or above. Dashed: all offered at it or below.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Garis penuh: semua bida pada sesuatu harga atau lebih. Garis putus: semua tawaran pada harga itu atau kurang.</translation>
    </message>
    <message>
      <source>The book's cumulative depth will appear here.</source>
      <extracomment>ui/charts/depth_chart.py</extracomment>
      <translation>Kedalaman terkumpul buku akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Heatmap</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>Peta haba</translation>
    </message>
    <message>
      <source>Stronger colour: more resting. ▲ bought, ▼ sold, ◆ auction.</source>
      <extracomment>ui/charts/heatmap.py</extracomment>
      <translation>Warna lebih pekat: lebih banyak menunggu. ▲ beli, ▼ jual, ◆ lelongan.</translation>
    </message>
    <message>
      <source>1m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1m</translation>
    </message>
    <message>
      <source>5m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>5m</translation>
    </message>
    <message>
      <source>15m</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>15m</translation>
    </message>
    <message>
      <source>1h</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1j</translation>
    </message>
    <message>
      <source>1d</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>1 hari</translation>
    </message>
    <message>
      <source>Chart</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>Carta</translation>
    </message>
    <message>
      <source>Candles and volume will appear with the first trade.</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>Carta lilin dan volum akan dipaparkan selepas dagangan pertama.</translation>
    </message>
    <message>
      <source>VWAP {vwap}</source>
      <extracomment>ui/charts/price_chart.py</extracomment>
      <translation>VWAP {vwap}</translation>
    </message>
    <message>
      <source>Admit students</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Terima pelajar</translation>
    </message>
    <message>
      <source>They choose Class &gt; Join a class, and type the address, the code and a name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Mereka memilih Kelas &gt; Sertai kelas, kemudian menaip alamat, kod dan nama.</translation>
    </message>
    <message>
      <source>Make a join code</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Jana kod sertai</translation>
    </message>
    <message>
      <source>Other computers on this network</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Komputer lain dalam rangkaian ini</translation>
    </message>
    <message>
      <source>This computer only</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Komputer ini sahaja</translation>
    </message>
    <message>
      <source>Open to</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Terbuka kepada</translation>
    </message>
    <message>
      <source>Port</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Port</translation>
    </message>
    <message>
      <source>10 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>10 minit</translation>
    </message>
    <message>
      <source>30 minutes</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>30 minit</translation>
    </message>
    <message>
      <source>2 hours</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>2 jam</translation>
    </message>
    <message>
      <source>Admit nobody new</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Tutup kemasukan</translation>
    </message>
    <message>
      <source>One name a line. Leave it empty to admit any name.</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Satu nama sebaris. Biarkan kosong untuk menerima sebarang nama.</translation>
    </message>
    <message>
      <source>The code lasts</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Tempoh kod</translation>
    </message>
    <message>
      <source>Roster</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Senarai nama</translation>
    </message>
    <message>
      <source>Read a roster…</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Baca senarai nama…</translation>
    </message>
    <message>
      <source>Lists (*.csv *.xlsx *.txt)</source>
      <extracomment>ui/classroom/admit.py</extracomment>
      <translation>Senarai (*.csv *.xlsx *.txt)</translation>
    </message>
    <message>
      <source>Learn a lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Ikuti pelajaran</translation>
    </message>
    <message>
      <source>You trade alone among simulated traders, at your own pace.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Anda berdagang sendirian bersama pedagang simulasi, mengikut rentak anda.</translation>
    </message>
    <message>
      <source>Open</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Buka</translation>
    </message>
    <message>
      <source>Teach a class</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Ajar kelas</translation>
    </message>
    <message>
      <source>The clock waits until you start it. Admit the students first.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Jam menunggu sehingga anda memulakannya. Terima pelajar dahulu.</translation>
    </message>
    <message>
      <source>Another lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Pelajaran lain</translation>
    </message>
    <message>
      <source>This round ends. The students come along to the new one.</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Pusingan ini tamat. Pelajar dibawa ke pusingan baharu.</translation>
    </message>
    <message>
      <source>Your own lesson file…</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Fail pelajaran anda sendiri…</translation>
    </message>
    <message>
      <source>Lesson</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Pelajaran</translation>
    </message>
    <message>
      <source>Lessons (*.toml)</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>Pelajaran (*.toml)</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>{minutes} min</translation>
    </message>
    <message>
      <source>as a supervisor</source>
      <extracomment>ui/classroom/choose.py</extracomment>
      <translation>sebagai penyelia</translation>
    </message>
    <message>
      <source>Debrief: {title}</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Ulasan: {title}</translation>
    </message>
    <message>
      <source>Security</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Sekuriti</translation>
    </message>
    <message>
      <source>Close</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Tutup</translation>
    </message>
    <message>
      <source>▲ you bought    ▼ you sold</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>▲ anda beli    ▼ anda jual</translation>
    </message>
    <message>
      <source>Debrief</source>
      <extracomment>ui/classroom/debrief.py</extracomment>
      <translation>Ulasan</translation>
    </message>
    <message>
      <source>Projector – Openbell</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Projektor – Openbell</translation>
    </message>
    <message>
      <source>Profit</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Untung</translation>
    </message>
    <message>
      <source>Full screen</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Skrin penuh</translation>
    </message>
    <message>
      <source>Close the projector</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Tutup projektor</translation>
    </message>
    <message>
      <source>Class &gt; Join a class: {address}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Kelas &gt; Sertai kelas: {address}</translation>
    </message>
    <message>
      <source>Fingerprint
{fingerprint}</source>
      <extracomment>ui/classroom/projector.py</extracomment>
      <translation>Cap jari
{fingerprint}</translation>
    </message>
    <message>
      <source>Restart the round?</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Mulakan semula pusingan?</translation>
    </message>
    <message>
      <source>Every account starts afresh. Export this round's marks first if you want them.</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Semua akaun bermula semula. Eksport markah pusingan ini dahulu jika perlu.</translation>
    </message>
    <message>
      <source>Restart</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Mula semula</translation>
    </message>
    <message>
      <source>Round</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Pusingan</translation>
    </message>
    <message>
      <source>Admit students…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Terima pelajar…</translation>
    </message>
    <message>
      <source>Start</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Mula</translation>
    </message>
    <message>
      <source>Restart the round…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Ulang pusingan…</translation>
    </message>
    <message>
      <source>Another lesson…</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Pelajaran lain…</translation>
    </message>
    <message>
      <source>Projector</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Projektor</translation>
    </message>
    <message>
      <source>Pause</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Jeda</translation>
    </message>
    <message>
      <source>Resume</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Sambung</translation>
    </message>
    <message>
      <source>at {directions} for {minutes:d} min more</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>di {directions} selama {minutes:d} min lagi</translation>
    </message>
    <message>
      <source>No join code is open</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>Tiada kod sertai yang aktif</translation>
    </message>
    <message>
      <source>{here} of {students} here</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{here} daripada {students} hadir</translation>
    </message>
    <message>
      <source>{count:,} student</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{count:,} pelajar</translation>
    </message>
    <message>
      <source>{count:,} students</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>{count:,} pelajar</translation>
    </message>
    <message>
      <source>awaited: {names}</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>ditunggu: {names}</translation>
    </message>
    <message>
      <source>(not hosted)</source>
      <extracomment>ui/classroom/round_bar.py</extracomment>
      <translation>(tidak dihoskan)</translation>
    </message>
    <message>
      <source>Market makers</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Pembuat pasaran</translation>
    </message>
    <message>
      <source>Noise</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Rawak</translation>
    </message>
    <message>
      <source>Momentum</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Momentum</translation>
    </message>
    <message>
      <source>Informed</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Bermaklumat</translation>
    </message>
    <message>
      <source>Volatility, %</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Volatiliti, %</translation>
    </message>
    <message>
      <source>News and simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Berita dan pedagang simulasi</translation>
    </message>
    <message>
      <source>A headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Tajuk berita</translation>
    </message>
    <message>
      <source>Headline</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Tajuk berita</translation>
    </message>
    <message>
      <source>To everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Kepada semua</translation>
    </message>
    <message>
      <source>To those selected</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Kepada yang dipilih</translation>
    </message>
    <message>
      <source>Who hears it</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Penerima</translation>
    </message>
    <message>
      <source>How far the value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Sejauh mana nilai berubah</translation>
    </message>
    <message>
      <source>Send</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Hantar</translation>
    </message>
    <message>
      <source>Value moves</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Nilai berubah</translation>
    </message>
    <message>
      <source>This lesson has no simulated traders</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Pelajaran ini tiada pedagang simulasi</translation>
    </message>
    <message>
      <source>Hidden value {value}</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Nilai tersembunyi {value}</translation>
    </message>
    <message>
      <source>Adjusted. The students are not told.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Dilaraskan. Pelajar tidak dimaklumkan.</translation>
    </message>
    <message>
      <source>Type a headline, or say how far the value moves.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Taip tajuk berita, atau nyatakan perubahan nilai.</translation>
    </message>
    <message>
      <source>Select students in the table first.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Pilih pelajar dalam jadual dahulu.</translation>
    </message>
    <message>
      <source>Sent to {students}.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Dihantar kepada {students}.</translation>
    </message>
    <message>
      <source>everyone</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>semua</translation>
    </message>
    <message>
      <source>Moved.</source>
      <extracomment>ui/classroom/steering.py</extracomment>
      <translation>Nilai diubah.</translation>
    </message>
    <message>
      <source>Answer</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Jawab</translation>
    </message>
    <message>
      <source>Only your first answer counts</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Hanya jawapan pertama dikira</translation>
    </message>
    <message>
      <source>Done</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Selesai</translation>
    </message>
    <message>
      <source>Wrong</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Salah</translation>
    </message>
    <message>
      <source>To do</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Belum</translation>
    </message>
    <message>
      <source>Start the lesson</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Mula pelajaran</translation>
    </message>
    <message>
      <source>Start again</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Mula semula</translation>
    </message>
    <message>
      <source>Brief</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>Taklimat</translation>
    </message>
    <message>
      <source>{points} points</source>
      <extracomment>ui/classroom/student.py</extracomment>
      <translation>{points} mata</translation>
    </message>
    <message>
      <source>Students</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Pelajar</translation>
    </message>
    <message>
      <source>Nobody has joined yet. Choose Admit students to get a join code.</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Belum ada yang menyertai. Pilih Terima pelajar untuk mendapatkan kod sertai.</translation>
    </message>
    <message>
      <source>Rank</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>No.</translation>
    </message>
    <message>
      <source>Student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Pelajar</translation>
    </message>
    <message>
      <source>Link</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Talian</translation>
    </message>
    <message>
      <source>here</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>hadir</translation>
    </message>
    <message>
      <source>away</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>tiada</translation>
    </message>
    <message>
      <source>vs VWAP</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>vs VWAP</translation>
    </message>
    <message>
      <source>vs arrival</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>vs awal</translation>
    </message>
    <message>
      <source>Inventory</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Inventori</translation>
    </message>
    <message>
      <source>Export marks…</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Eksport markah…</translation>
    </message>
    <message>
      <source>Release the name</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Lepaskan nama</translation>
    </message>
    <message>
      <source>Let this student come back from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Benarkan pelajar ini kembali dari komputer lain</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>{name} disimpan</translation>
    </message>
    <message>
      <source>{student} may now join from another computer</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>{student} kini boleh menyertai dari komputer lain</translation>
    </message>
    <message>
      <source>Select a student</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Pilih pelajar</translation>
    </message>
    <message>
      <source>Student's orders</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Pesanan pelajar</translation>
    </message>
    <message>
      <source>Side</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Pihak</translation>
    </message>
    <message>
      <source>Symbol</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Simbol</translation>
    </message>
    <message>
      <source>Quantity</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Kuantiti</translation>
    </message>
    <message>
      <source>Filled</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Padan</translation>
    </message>
    <message>
      <source>Average</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Purata</translation>
    </message>
    <message>
      <source>Status</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Status</translation>
    </message>
    <message>
      <source>Attributes</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Atribut</translation>
    </message>
    <message>
      <source>Student's position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Posisi pelajar</translation>
    </message>
    <message>
      <source>Position</source>
      <extracomment>ui/classroom/students.py</extracomment>
      <translation>Posisi</translation>
    </message>
    <message>
      <source>Class</source>
      <extracomment>ui/classroom/workspace.py</extracomment>
      <translation>Kelas</translation>
    </message>
    <message>
      <source>Prices under both rulebooks</source>
      <extracomment>ui/compare/chart.py</extracomment>
      <translation>Harga di bawah kedua-dua buku peraturan</translation>
    </message>
    <message>
      <source>A simulated day</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Hari simulasi</translation>
    </message>
    <message>
      <source>A scenario</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Senario</translation>
    </message>
    <message>
      <source>A LOBSTER file</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Fail LOBSTER</translation>
    </message>
    <message>
      <source>Order flows (*.scenario *.csv *.gz)</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Aliran pesanan (*.scenario *.csv *.gz)</translation>
    </message>
    <message>
      <source>Choose a flow and two rulebooks. For a rulebook of your own, type its file's path.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Pilih satu aliran dan dua buku peraturan. Untuk buku peraturan sendiri, taip laluan failnya.</translation>
    </message>
    <message>
      <source>Measure</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Ukuran</translation>
    </message>
    <message>
      <source>First</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Pertama</translation>
    </message>
    <message>
      <source>Second</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Kedua</translation>
    </message>
    <message>
      <source>Compare two rulebooks</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Bandingkan dua buku peraturan</translation>
    </message>
    <message>
      <source>The figures will appear here.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Angka akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Results</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Keputusan</translation>
    </message>
    <message>
      <source>Choose…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Pilih…</translation>
    </message>
    <message>
      <source>Order flow</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Aliran pesanan</translation>
    </message>
    <message>
      <source>Compare</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Banding</translation>
    </message>
    <message>
      <source>Seed</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Benih rawak</translation>
    </message>
    <message>
      <source>File</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Fail</translation>
    </message>
    <message>
      <source>Choose the file.</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Pilih fail.</translation>
    </message>
    <message>
      <source>Running the flow under both rulebooks…</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Menjalankan aliran di bawah kedua-dua buku peraturan…</translation>
    </message>
    <message>
      <source>First, solid: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Pertama, garis penuh: {name}</translation>
    </message>
    <message>
      <source>Second, dashed: {name}</source>
      <extracomment>ui/compare/dialog.py</extracomment>
      <translation>Kedua, garis putus: {name}</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font}, then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>Tiada fon di sini untuk tulisan {script}. Pasang {font}, kemudian mulakan semula Openbell.</translation>
    </message>
    <message>
      <source>No font here has the {script} script. Install {font} (on Debian and Ubuntu, the package fonts-noto-core), then start Openbell again.</source>
      <extracomment>ui/framework/languages.py</extracomment>
      <translation>Tiada fon di sini untuk tulisan {script}. Pasang {font} (pada Debian dan Ubuntu, pakej fonts-noto-core), kemudian mulakan semula Openbell.</translation>
    </message>
    <message>
      <source>Wash trades</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Dagangan palsu (wash)</translation>
    </message>
    <message>
      <source>Spoofing or layering</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Spoofing atau layering</translation>
    </message>
    <message>
      <source>Marking the close</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Manipulasi harga tutup</translation>
    </message>
    <message>
      <source>Abnormal price</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Harga luar biasa</translation>
    </message>
    <message>
      <source>Abnormal volume</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Volum luar biasa</translation>
    </message>
    <message>
      <source>Order-to-trade ratio</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Nisbah pesanan-dagangan</translation>
    </message>
    <message>
      <source>Suspicious trading will appear here.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Dagangan mencurigakan akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Alert</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Amaran</translation>
    </message>
    <message>
      <source>Time</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Masa</translation>
    </message>
    <message>
      <source>Pattern</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Corak</translation>
    </message>
    <message>
      <source>Firm</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Firma</translation>
    </message>
    <message>
      <source>Account</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Akaun</translation>
    </message>
    <message>
      <source>Hide closed</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Sorok yang ditutup</translation>
    </message>
    <message>
      <source>Close the alert…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Tutup amaran…</translation>
    </message>
    <message>
      <source>Escalate…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Rujuk…</translation>
    </message>
    <message>
      <source>Thresholds…</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Ambang…</translation>
    </message>
    <message>
      <source>Select an alert to see its evidence.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Pilih amaran untuk melihat buktinya.</translation>
    </message>
    <message>
      <source>{status} by {user}, {time}: {note}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>{status} oleh {user}, {time}: {note}</translation>
    </message>
    <message>
      <source>Escalate</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Rujuk</translation>
    </message>
    <message>
      <source>Escalate alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Rujuk amaran {number} kepada pihak atasan?</translation>
    </message>
    <message>
      <source>Close alert {number}?</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Tutup amaran {number}?</translation>
    </message>
    <message>
      <source>A usual order is the security's recent average. 100 basis points are 1%.</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Pesanan biasa ialah purata terkini sekuriti itu. 100 mata asas ialah 1%.</translation>
    </message>
    <message>
      <source>Change the thresholds</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Ubah ambang</translation>
    </message>
    <message>
      <source>Change</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Ubah</translation>
    </message>
    <message>
      <source>Alert {number}: {names} in {symbol}</source>
      <extracomment>ui/operations/alerts.py</extracomment>
      <translation>Amaran {number}: {names} dalam {symbol}</translation>
    </message>
    <message>
      <source>Evidence</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>Bukti</translation>
    </message>
    <message>
      <source>□ order   × cancel   ● trade   line: price   shaded: episode</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>□ pesanan   × batal   ● dagangan   garis: harga   lorek: episod</translation>
    </message>
    <message>
      <source>{time} {deed}: {side} {qty:,} at {price}, order {order_id}</source>
      <extracomment>ui/operations/alerts_chart.py</extracomment>
      <translation>{time} {deed}: {side} {qty:,} pada {price}, pesanan {order_id}</translation>
    </message>
    <message>
      <source>Audit</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Audit</translation>
    </message>
    <message>
      <source>From</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Dari</translation>
    </message>
    <message>
      <source>To</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Hingga</translation>
    </message>
    <message>
      <source>Search who, what, why or outcome…</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>Cari siapa, apa, sebab atau hasil…</translation>
    </message>
    <message>
      <source>to</source>
      <extracomment>ui/operations/audit.py</extracomment>
      <translation>hingga</translation>
    </message>
    <message>
      <source>Today's block orders will appear here. A block trades once both sides are in.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Pesanan blok hari ini akan dipaparkan di sini. Blok didagangkan sebaik kedua-dua pihak masuk.</translation>
    </message>
    <message>
      <source>Your id</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>ID anda</translation>
    </message>
    <message>
      <source>Key in a side…</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Masukkan pihak…</translation>
    </message>
    <message>
      <source>A block needs a security and two accounts.</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Blok memerlukan satu sekuriti dan dua akaun.</translation>
    </message>
    <message>
      <source>Key in one side of a block</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Masukkan satu pihak blok</translation>
    </message>
    <message>
      <source>Enter</source>
      <comment>key in</comment>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Masukkan</translation>
    </message>
    <message>
      <source>{name} (firm {firm})</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>{name} (firma {firm})</translation>
    </message>
    <message>
      <source>Contra firm</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Firma lawan</translation>
    </message>
    <message>
      <source>from {lower} to {upper}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>dari {lower} hingga {upper}</translation>
    </message>
    <message>
      <source>At least {min_qty:,}, priced {prices} ({article}).</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Sekurang-kurangnya {min_qty:,}, harga {prices} ({article}).</translation>
    </message>
    <message>
      <source>Enter the {field}</source>
      <extracomment>ui/operations/blocks.py</extracomment>
      <translation>Masukkan {field}</translation>
    </message>
    <message>
      <source>Any age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Semua usia</translation>
    </message>
    <message>
      <source>Before today</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Sebelum hari ini</translation>
    </message>
    <message>
      <source>3 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>3 hari atau lebih</translation>
    </message>
    <message>
      <source>7 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>7 hari atau lebih</translation>
    </message>
    <message>
      <source>14 days or more</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>14 hari atau lebih</translation>
    </message>
    <message>
      <source>Carried orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Pesanan bawaan</translation>
    </message>
    <message>
      <source>No open GTC or GTD order matches. They appear here from entry until they end.</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Tiada pesanan GTC atau GTD terbuka yang sepadan. Pesanan ini dipaparkan di sini dari masa dimasukkan hingga tamat.</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>quantity not yet filled</comment>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Baki</translation>
    </message>
    <message>
      <source>Today's band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Julat hari ini</translation>
    </message>
    <message>
      <source>Flag</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Tanda</translation>
    </message>
    <message>
      <source>Age, days</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Usia, hari</translation>
    </message>
    <message>
      <source>All firms</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Semua firma</translation>
    </message>
    <message>
      <source>All securities</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Semua sekuriti</translation>
    </message>
    <message>
      <source>GTC and GTD</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>GTC dan GTD</translation>
    </message>
    <message>
      <source>Validity</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Tempoh</translation>
    </message>
    <message>
      <source>Age</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Usia</translation>
    </message>
    <message>
      <source>Outside the band only</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>Luar julat sahaja</translation>
    </message>
    <message>
      <source>{orders}, {flagged:,} outside the band</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{orders}, {flagged:,} di luar julat</translation>
    </message>
    <message>
      <source>{count:,} order</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{count:,} pesanan</translation>
    </message>
    <message>
      <source>{count:,} orders</source>
      <extracomment>ui/operations/carried.py</extracomment>
      <translation>{count:,} pesanan</translation>
    </message>
    <message>
      <source>Trading control</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Kawalan dagangan</translation>
    </message>
    <message>
      <source>Cause</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Punca</translation>
    </message>
    <message>
      <source>Halt…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Henti…</translation>
    </message>
    <message>
      <source>Resume…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Sambung…</translation>
    </message>
    <message>
      <source>Halt and close…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Henti dan tutup…</translation>
    </message>
    <message>
      <source>Extend or end a call…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Lanjut/tamat panggilan…</translation>
    </message>
    <message>
      <source>Set the limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Tetapkan had…</translation>
    </message>
    <message>
      <source>Dynamic limits…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Had dinamik…</translation>
    </message>
    <message>
      <source>Freeze a limit…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Bekukan had…</translation>
    </message>
    <message>
      <source>Corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Tindakan korporat…</translation>
    </message>
    <message>
      <source>Withdraw a corporate action…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Tarik balik tindakan korporat…</translation>
    </message>
    <message>
      <source>All-or-none notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Notis semua atau tiada…</translation>
    </message>
    <message>
      <source>Notice…</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Notis…</translation>
    </message>
    <message>
      <source>Market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Pasaran</translation>
    </message>
    <message>
      <source>More</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Lagi</translation>
    </message>
    <message>
      <source>Its orders can then only be cancelled. With no end, the halt lasts across days.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Selepas itu pesanannya hanya boleh dibatalkan. Tanpa masa tamat, penghentian berterusan ke hari berikutnya.</translation>
    </message>
    <message>
      <source>Halt {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Hentikan {symbol}</translation>
    </message>
    <message>
      <source>Resume {symbol}</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Sambung semula {symbol}</translation>
    </message>
    <message>
      <source>In {everything}, orders can then only be cancelled, at most until the close.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Bagi {everything}, pesanan selepas itu hanya boleh dibatalkan, paling lama hingga pasaran tutup.</translation>
    </message>
    <message>
      <source>Halt the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Hentikan pasaran</translation>
    </message>
    <message>
      <source>if empty, members are told the reason</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>jika kosong, ahli dimaklumkan sebabnya</translation>
    </message>
    <message>
      <source>until it is lifted</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>sehingga ditarik balik</translation>
    </message>
    <message>
      <source>A timed halt lasts 1 to {max_halt_minutes:,} minutes.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Penghentian bertempoh berlangsung 1 hingga {max_halt_minutes:,} minit.</translation>
    </message>
    <message>
      <source>Announcement</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Pengumuman</translation>
    </message>
    <message>
      <source>Minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Minit</translation>
    </message>
    <message>
      <source>Post a notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Siarkan notis</translation>
    </message>
    <message>
      <source>Every member sees it at once.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Semua ahli melihatnya serta-merta.</translation>
    </message>
    <message>
      <source>Post</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Siarkan</translation>
    </message>
    <message>
      <source>Notice</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Notis</translation>
    </message>
    <message>
      <source>Resume the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Sambung semula pasaran</translation>
    </message>
    <message>
      <source>The day ends now in {everything}: closing prices are set and day orders expire. This cannot be undone. Members are told the reason.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Hari dagangan tamat sekarang bagi {everything}: harga tutup ditetapkan dan pesanan harian luput. Ini tidak boleh dibuat asal. Ahli dimaklumkan sebabnya.</translation>
    </message>
    <message>
      <source>Halt and close the market</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Hentikan dan tutup pasaran</translation>
    </message>
    <message>
      <source>the one security</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>satu-satunya sekuriti</translation>
    </message>
    <message>
      <source>all {count:,} securities</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>kesemua {count:,} sekuriti</translation>
    </message>
    <message>
      <source>In continuous trading, a re-opening call of {minutes} comes first.</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>Dalam dagangan berterusan, panggilan pembukaan semula selama {minutes} diadakan dahulu.</translation>
    </message>
    <message>
      <source>{count:,} minute</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} minit</translation>
    </message>
    <message>
      <source>{count:,} minutes</source>
      <extracomment>ui/operations/control.py</extracomment>
      <translation>{count:,} minit</translation>
    </message>
    <message>
      <source>Overview</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Ringkasan</translation>
    </message>
    <message>
      <source>{left} left, {qty:,} to trade · {cause}</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>{left} lagi, {qty:,} akan didagangkan · {cause}</translation>
    </message>
    <message>
      <source>To a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Jarak ke had</translation>
    </message>
    <message>
      <source>To a breaker or dynamic limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Ke pemutus atau had dinamik</translation>
    </message>
    <message>
      <source>Turnover</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Nilai niaga</translation>
    </message>
    <message>
      <source>Call or halt</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Panggilan atau henti</translation>
    </message>
    <message>
      <source>In a call</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Dalam panggilan</translation>
    </message>
    <message>
      <source>Halted</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Dihentikan</translation>
    </message>
    <message>
      <source>Near a limit</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Hampir had</translation>
    </message>
    <message>
      <source>Open alerts</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Amaran terbuka</translation>
    </message>
    <message>
      <source>Error claims</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Tuntutan ralat</translation>
    </message>
    <message>
      <source>Connected users</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Pengguna bersambung</translation>
    </message>
    <message>
      <source>None over the network</source>
      <extracomment>ui/operations/overview.py</extracomment>
      <translation>Tiada melalui rangkaian</translation>
    </message>
    <message>
      <source>A customer's</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Milik pelanggan</translation>
    </message>
    <message>
      <source>The firm's own</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Milik firma</translation>
    </message>
    <message>
      <source>none: no cash check</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>tiada: tunai tidak disemak</translation>
    </message>
    <message>
      <source>Counts against foreign limits</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Dikira dalam had asing</translation>
    </message>
    <message>
      <source>optional</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>pilihan</translation>
    </message>
    <message>
      <source>Investor id</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>ID pelabur</translation>
    </message>
    <message>
      <source>Investor class</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Kelas pelabur</translation>
    </message>
    <message>
      <source>Nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Kerakyatan</translation>
    </message>
    <message>
      <source>Enter the firm and the account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Masukkan firma dan akaun.</translation>
    </message>
    <message>
      <source>Kind</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Jenis</translation>
    </message>
    <message>
      <source>Opening cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Tunai awal</translation>
    </message>
    <message>
      <source>Foreign</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Asing</translation>
    </message>
    <message>
      <source>Open an account</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Buka akaun</translation>
    </message>
    <message>
      <source>A firm that does not exist yet starts with this account.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Firma yang belum wujud akan bermula dengan akaun ini.</translation>
    </message>
    <message>
      <source>Accounts</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Akaun</translation>
    </message>
    <message>
      <source>Accounts will appear here, with their cash.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Akaun akan dipaparkan di sini, berserta tunainya.</translation>
    </message>
    <message>
      <source>Owner</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pemilik</translation>
    </message>
    <message>
      <source>Settled cash</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Tunai selesai</translation>
    </message>
    <message>
      <source>Receivable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Belum terima</translation>
    </message>
    <message>
      <source>Payable</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Belum bayar</translation>
    </message>
    <message>
      <source>Fees owed</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Fi terhutang</translation>
    </message>
    <message>
      <source>Available</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Tersedia</translation>
    </message>
    <message>
      <source>Open an account…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Buka akaun…</translation>
    </message>
    <message>
      <source>Holdings</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pegangan</translation>
    </message>
    <message>
      <source>Move shares…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pindah saham…</translation>
    </message>
    <message>
      <source>Move cash…</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pindah tunai…</translation>
    </message>
    <message>
      <source>no nationality</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>tiada kewarganegaraan</translation>
    </message>
    <message>
      <source>Holdings of {name}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pegangan {name}</translation>
    </message>
    <message>
      <source>It holds nothing.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Tiada pegangan.</translation>
    </message>
    <message>
      <source>Only settled shares that no sale or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Hanya saham selesai yang tidak diperlukan untuk jualan atau pesanan terbuka boleh dikeluarkan.</translation>
    </message>
    <message>
      <source>Direction</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Arah</translation>
    </message>
    <message>
      <source>Move shares of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pindah saham {account}</translation>
    </message>
    <message>
      <source>Move</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pindah</translation>
    </message>
    <message>
      <source>The amount must be above 0.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Amaun mesti melebihi 0.</translation>
    </message>
    <message>
      <source>Only settled cash that no purchase, fee or open order needs can be withdrawn.</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Hanya tunai selesai yang tidak diperlukan untuk belian, fi atau pesanan terbuka boleh dikeluarkan.</translation>
    </message>
    <message>
      <source>Move cash of {account}</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Pindah tunai {account}</translation>
    </message>
    <message>
      <source>Amount</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Amaun</translation>
    </message>
    <message>
      <source>Deposit</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Deposit</translation>
    </message>
    <message>
      <source>Withdraw</source>
      <extracomment>ui/operations/reference/accounts.py</extracomment>
      <translation>Keluarkan</translation>
    </message>
    <message>
      <source>Holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Cuti</translation>
    </message>
    <message>
      <source>Calendar</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Kalendar</translation>
    </message>
    <message>
      <source>Holidays to come, and days with other hours, will appear here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Cuti akan datang, dan hari dengan waktu berbeza, akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Date</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Tarikh</translation>
    </message>
    <message>
      <source>Detail</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Butiran</translation>
    </message>
    <message>
      <source>Add a holiday…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Tambah cuti…</translation>
    </message>
    <message>
      <source>Remove it…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Buang…</translation>
    </message>
    <message>
      <source>Change the hours…</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Ubah waktu…</translation>
    </message>
    <message>
      <source>In the rulebook</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Dalam buku peraturan</translation>
    </message>
    <message>
      <source>Other hours</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Waktu berbeza</translation>
    </message>
    <message>
      <source>Add a holiday</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Tambah cuti</translation>
    </message>
    <message>
      <source>Settlements and expiries move past it.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Penyelesaian dan tarikh luput dianjak melepasinya.</translation>
    </message>
    <message>
      <source>Add</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Tambah</translation>
    </message>
    <message>
      <source>Name</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Nama</translation>
    </message>
    <message>
      <source>Trade on {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Berdagang pada {day}?</translation>
    </message>
    <message>
      <source>{detail} is then no holiday here.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>{detail} tidak lagi menjadi cuti di sini.</translation>
    </message>
    <message>
      <source>Remove</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Buang</translation>
    </message>
    <message>
      <source>Restore the usual hours of {day}?</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Pulihkan waktu biasa bagi {day}?</translation>
    </message>
    <message>
      <source>Restore</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Pulihkan</translation>
    </message>
    <message>
      <source>Hours of {day}</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Waktu bagi {day}</translation>
    </message>
    <message>
      <source>When each phase starts. Members are told.</source>
      <extracomment>ui/operations/reference/calendar.py</extracomment>
      <translation>Masa mula setiap fasa. Ahli dimaklumkan.</translation>
    </message>
    <message>
      <source>Firms</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Firma</translation>
    </message>
    <message>
      <source>Firms will appear here. A firm starts with its first account.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Firma akan dipaparkan di sini. Firma bermula dengan akaun pertamanya.</translation>
    </message>
    <message>
      <source>Open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Pesanan terbuka</translation>
    </message>
    <message>
      <source>Largest order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Pesanan maks.</translation>
    </message>
    <message>
      <source>Largest value</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Nilai maks.</translation>
    </message>
    <message>
      <source>the rulebook's</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ikut peraturan</translation>
    </message>
    <message>
      <source>Kill switch</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Suis henti</translation>
    </message>
    <message>
      <source>⚠ engaged</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>⚠ aktif</translation>
    </message>
    <message>
      <source>New firm…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Firma baharu…</translation>
    </message>
    <message>
      <source>Order limits…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Had pesanan…</translation>
    </message>
    <message>
      <source>Agreed fee…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Fi dipersetujui…</translation>
    </message>
    <message>
      <source>Kill switch…</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Suis henti…</translation>
    </message>
    <message>
      <source>no limit</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>tiada had</translation>
    </message>
    <message>
      <source>Order limits of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Had pesanan {firm}</translation>
    </message>
    <message>
      <source>They bind new orders and amendments.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Had ini terpakai pada pesanan baharu dan pindaan.</translation>
    </message>
    <message>
      <source>Set</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Tetapkan</translation>
    </message>
    <message>
      <source>Largest quantity</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Kuantiti maksimum</translation>
    </message>
    <message>
      <source>the rulebook's; like 0.25%</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>ikut peraturan; cth. 0.25%</translation>
    </message>
    <message>
      <source>Agreed fee of {firm}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Fi dipersetujui bagi {firm}</translation>
    </message>
    <message>
      <source>One rate on each side of every trade.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Satu kadar bagi setiap pihak dalam setiap dagangan.</translation>
    </message>
    <message>
      <source>Rate</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Kadar</translation>
    </message>
    <message>
      <source>its {orders}</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{orders} miliknya</translation>
    </message>
    <message>
      <source>{count:,} open order</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{count:,} pesanan terbuka</translation>
    </message>
    <message>
      <source>{count:,} open orders</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>{count:,} pesanan terbuka</translation>
    </message>
    <message>
      <source>Lift the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Tarik balik suis henti {name}?</translation>
    </message>
    <message>
      <source>New orders are taken again.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Pesanan baharu diterima semula.</translation>
    </message>
    <message>
      <source>Lift</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Tarik balik</translation>
    </message>
    <message>
      <source>This cancels {orders}, carried ones too, and refuses new ones until it is lifted.</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Ini membatalkan {orders}, termasuk pesanan bawaan, dan menolak pesanan baharu sehingga ditarik balik.</translation>
    </message>
    <message>
      <source>Engage the kill switch of {name}?</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Aktifkan suis henti {name}?</translation>
    </message>
    <message>
      <source>Engage</source>
      <extracomment>ui/operations/reference/firms.py</extracomment>
      <translation>Aktifkan</translation>
    </message>
    <message>
      <source>unknown</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>tidak diketahui</translation>
    </message>
    <message>
      <source>the rulebook's; like 8%</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>ikut peraturan; cth. 8%</translation>
    </message>
    <message>
      <source>None, as before a delisting</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Tiada, seperti sebelum penyahsenaraian</translation>
    </message>
    <message>
      <source>Class</source>
      <comment>of security</comment>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Kelas</translation>
    </message>
    <message>
      <source>Shares issued</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Saham terbitan</translation>
    </message>
    <message>
      <source>Foreign limit, in shares</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Had asing, dalam saham</translation>
    </message>
    <message>
      <source>Price limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Had harga</translation>
    </message>
    <message>
      <source>Securities</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Sekuriti</translation>
    </message>
    <message>
      <source>Reference</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Rujukan</translation>
    </message>
    <message>
      <source>Breakers</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Pemutus</translation>
    </message>
    <message>
      <source>Foreign limit</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Had asing</translation>
    </message>
    <message>
      <source>Notes</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Nota</translation>
    </message>
    <message>
      <source>List a security…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Senaraikan sekuriti…</translation>
    </message>
    <message>
      <source>Change…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Ubah…</translation>
    </message>
    <message>
      <source>Suspend…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Gantung…</translation>
    </message>
    <message>
      <source>Delist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Nyahsenarai…</translation>
    </message>
    <message>
      <source>Relist…</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Senarai semula…</translation>
    </message>
    <message>
      <source>new issue</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>terbitan baharu</translation>
    </message>
    <message>
      <source>no limits</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>tiada had</translation>
    </message>
    <message>
      <source>A new issue, and this is its offer price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Terbitan baharu, dan ini harga tawarannya</translation>
    </message>
    <message>
      <source>A symbol is one word.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Simbol mesti satu perkataan.</translation>
    </message>
    <message>
      <source>Reference price</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Harga rujukan</translation>
    </message>
    <message>
      <source>First day</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Hari pertama</translation>
    </message>
    <message>
      <source>List a security</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Senaraikan sekuriti</translation>
    </message>
    <message>
      <source>It joins the present phase at once.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Sekuriti terus menyertai fasa semasa.</translation>
    </message>
    <message>
      <source>List</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Senaraikan</translation>
    </message>
    <message>
      <source>It applies at once. Open orders that a new tick or lot does not fit are cancelled.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Berkuat kuasa serta-merta. Pesanan terbuka yang tidak menepati tik atau lot baharu dibatalkan.</translation>
    </message>
    <message>
      <source>Change {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Ubah {symbol}</translation>
    </message>
    <message>
      <source>Its orders stay, and can be cancelled. Members are told the reason. Resume, under Trading control, ends it.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Pesanannya kekal, dan boleh dibatalkan. Ahli dimaklumkan sebabnya. Sambung, di bawah Kawalan dagangan, menamatkannya.</translation>
    </message>
    <message>
      <source>Suspend {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Gantung {symbol}?</translation>
    </message>
    <message>
      <source>Suspend</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Gantung</translation>
    </message>
    <message>
      <source>Every open order in it is cancelled, and it cannot trade unless it is relisted. Trades still settle. Members are told the reason.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Semua pesanan terbukanya dibatalkan, dan sekuriti ini tidak boleh didagangkan melainkan disenaraikan semula. Dagangan tetap diselesaikan. Ahli dimaklumkan sebabnya.</translation>
    </message>
    <message>
      <source>Delist {symbol}?</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Nyahsenarai {symbol}?</translation>
    </message>
    <message>
      <source>Delist</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Nyahsenarai</translation>
    </message>
    <message>
      <source>{symbol} is not delisted.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>{symbol} tidak dinyahsenarai.</translation>
    </message>
    <message>
      <source>It joins the present phase at once. Accounts keep the shares that they hold.</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Sekuriti terus menyertai fasa semasa. Akaun mengekalkan saham yang dipegangnya.</translation>
    </message>
    <message>
      <source>Relist {symbol}</source>
      <extracomment>ui/operations/reference/listings.py</extracomment>
      <translation>Senaraikan semula {symbol}</translation>
    </message>
    <message>
      <source>Users</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Pengguna</translation>
    </message>
    <message>
      <source>Users who can log in over the network will appear here.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Pengguna yang boleh log masuk melalui rangkaian akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>User</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Pengguna</translation>
    </message>
    <message>
      <source>Role</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Peranan</translation>
    </message>
    <message>
      <source>Connections</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Sambungan</translation>
    </message>
    <message>
      <source>Login</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Log masuk</translation>
    </message>
    <message>
      <source>⚠ disabled</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>⚠ disekat</translation>
    </message>
    <message>
      <source>Add a user…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Tambah pengguna…</translation>
    </message>
    <message>
      <source>New password…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Kata laluan baharu…</translation>
    </message>
    <message>
      <source>Disable or enable…</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Sekat atau benarkan…</translation>
    </message>
    <message>
      <source>Password</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Kata laluan</translation>
    </message>
    <message>
      <source>Add a user</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Tambah pengguna</translation>
    </message>
    <message>
      <source>A trader uses all of one firm's accounts.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Pedagang menggunakan semua akaun satu firma.</translation>
    </message>
    <message>
      <source>New password for {user}</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Kata laluan baharu untuk {user}</translation>
    </message>
    <message>
      <source>Their sessions end at once.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Sesinya tamat serta-merta.</translation>
    </message>
    <message>
      <source>Enable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Benarkan</translation>
    </message>
    <message>
      <source>Disable</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Sekat</translation>
    </message>
    <message>
      <source>They can log in again.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Pengguna boleh log masuk semula.</translation>
    </message>
    <message>
      <source>They are cut off at once. Their orders stay.</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Sambungannya diputuskan serta-merta. Pesanannya kekal.</translation>
    </message>
    <message>
      <source>Enable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Benarkan {user}?</translation>
    </message>
    <message>
      <source>Disable {user}?</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>Sekat {user}?</translation>
    </message>
    <message>
      <source>every open order that they entered</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>semua pesanan terbuka yang dimasukkannya</translation>
    </message>
    <message>
      <source>at least 8 characters</source>
      <extracomment>ui/operations/reference/users.py</extracomment>
      <translation>sekurang-kurangnya 8 aksara</translation>
    </message>
    <message>
      <source>Outcome</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Hasil</translation>
    </message>
    <message>
      <source>Open</source>
      <comment>the day's first price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Buka</translation>
    </message>
    <message>
      <source>Close</source>
      <comment>the closing price</comment>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Tutup</translation>
    </message>
    <message>
      <source>Search…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Cari…</translation>
    </message>
    <message>
      <source>Search {title}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Cari {title}</translation>
    </message>
    <message>
      <source>Refresh</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Muat semula</translation>
    </message>
    <message>
      <source>Export…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Eksport…</translation>
    </message>
    <message>
      <source>Previous</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Sebelum</translation>
    </message>
    <message>
      <source>Next</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Seterusnya</translation>
    </message>
    <message>
      <source>Saved {rows} to {path}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{rows} disimpan ke {path}</translation>
    </message>
    <message>
      <source>{count:,} row</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} baris</translation>
    </message>
    <message>
      <source>{count:,} rows</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{count:,} baris</translation>
    </message>
    <message>
      <source>Saving {name}…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Menyimpan {name}…</translation>
    </message>
    <message>
      <source>Not saved: {cause}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Tidak disimpan: {cause}</translation>
    </message>
    <message>
      <source>the venue did not answer</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>bursa tidak menjawab</translation>
    </message>
    <message>
      <source>Not saved: {text}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Tidak disimpan: {text}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Membaca…</translation>
    </message>
    <message>
      <source>{first:,}–{last:,} of {rows}</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{first:,}–{last:,} daripada {rows}</translation>
    </message>
    <message>
      <source>{rows} so far</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>{rows} setakat ini</translation>
    </message>
    <message>
      <source>No rows.</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Tiada baris.</translation>
    </message>
    <message>
      <source>Export</source>
      <extracomment>ui/operations/report_panel.py</extracomment>
      <translation>Eksport</translation>
    </message>
    <message>
      <source>Reports</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Laporan</translation>
    </message>
    <message>
      <source>Report</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Laporan</translation>
    </message>
    <message>
      <source>Latest day</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Hari terkini</translation>
    </message>
    <message>
      <source>Any firm</source>
      <extracomment>ui/operations/reports.py</extracomment>
      <translation>Semua firma</translation>
    </message>
    <message>
      <source>Client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ID klien</translation>
    </message>
    <message>
      <source>No order matches. Earlier days' orders are in the reports.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Tiada pesanan yang sepadan. Pesanan hari sebelumnya ada dalam laporan.</translation>
    </message>
    <message>
      <source>Any security</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Semua sekuriti</translation>
    </message>
    <message>
      <source>Any side</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Beli/jual</translation>
    </message>
    <message>
      <source>Book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Buku</translation>
    </message>
    <message>
      <source>Any book</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Semua buku</translation>
    </message>
    <message>
      <source>Any validity</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Semua tempoh</translation>
    </message>
    <message>
      <source>Any status</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Semua status</translation>
    </message>
    <message>
      <source>Order or client id</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>ID pesanan/klien</translation>
    </message>
    <message>
      <source>Mass cancel…</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Batal pukal…</translation>
    </message>
    <message>
      <source>{orders}, {still_open:,} open</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{orders}, {still_open:,} terbuka</translation>
    </message>
    <message>
      <source>{found}; listing the first {count:,}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{found}; {count:,} yang pertama disenaraikan</translation>
    </message>
    <message>
      <source>and {firms}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>dan {firms}</translation>
    </message>
    <message>
      <source>{count:,} more firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} firma lagi</translation>
    </message>
    <message>
      <source>{count:,} more firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} firma lagi</translation>
    </message>
    <message>
      <source>
Orders that arrive after this preview are spared.</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>
Pesanan yang tiba selepas pratonton ini tidak terjejas.</translation>
    </message>
    <message>
      <source>Cancel {what} of {firms}?</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Batalkan {what} milik {firms}?</translation>
    </message>
    <message>
      <source>{count:,} firm</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} firma</translation>
    </message>
    <message>
      <source>{count:,} firms</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>{count:,} firma</translation>
    </message>
    <message>
      <source>Cancel {what}</source>
      <extracomment>ui/operations/search.py</extracomment>
      <translation>Batalkan {what}</translation>
    </message>
    <message>
      <source>For today. A buy above the new limits, or a sell below them, expires at once.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Untuk hari ini. Belian di atas had baharu, atau jualan di bawahnya, luput serta-merta.</translation>
    </message>
    <message>
      <source>Set the limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tetapkan had {symbol}</translation>
    </message>
    <message>
      <source>Set the limits</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tetapkan had</translation>
    </message>
    <message>
      <source>Lower limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Had bawah</translation>
    </message>
    <message>
      <source>Upper limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Had atas</translation>
    </message>
    <message>
      <source>Change their width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Ubah lebarnya</translation>
    </message>
    <message>
      <source>Lift them</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tarik balik</translation>
    </message>
    <message>
      <source>Restore the usual</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Pulihkan had biasa</translation>
    </message>
    <message>
      <source>For today. A width is a percentage like 12%, or an amount like 0.15.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Untuk hari ini. Lebar ialah peratusan seperti 12%, atau amaun seperti 0.15.</translation>
    </message>
    <message>
      <source>Dynamic limits of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Had dinamik {symbol}</translation>
    </message>
    <message>
      <source>Apply</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Hantar</translation>
    </message>
    <message>
      <source>Action</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tindakan</translation>
    </message>
    <message>
      <source>Width</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Lebar</translation>
    </message>
    <message>
      <source>Holds a limit at its price, once trades have reached it on {needed} trading days running.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Mengekalkan had pada harganya, setelah dagangan mencapainya {needed} hari dagangan berturut-turut.</translation>
    </message>
    <message>
      <source>Freeze a limit of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Bekukan had {symbol}</translation>
    </message>
    <message>
      <source>Freeze</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Bekukan</translation>
    </message>
    <message>
      <source>Limit</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Had</translation>
    </message>
    <message>
      <source>Trading days</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Hari dagangan</translation>
    </message>
    <message>
      <source>Split or merger</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Pecahan atau penyatuan</translation>
    </message>
    <message>
      <source>Stock dividend</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Dividen saham</translation>
    </message>
    <message>
      <source>Rights issue</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Terbitan hak</translation>
    </message>
    <message>
      <source>On the ex-date the base price changes. A split or a dividend also scales holdings and cancels open orders, including a running all-or-none auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Harga asas berubah pada tarikh ex. Pecahan atau dividen turut melaraskan pegangan dan membatalkan pesanan terbuka, termasuk lelongan semua atau tiada yang sedang berjalan.</translation>
    </message>
    <message>
      <source>These are already announced, and a new one applies on top of them. To correct one, withdraw it first.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Ini sudah diumumkan, dan yang baharu dikenakan sebagai tambahan. Untuk membetulkan satu, tarik baliknya dahulu.</translation>
    </message>
    <message>
      <source>Corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tindakan korporat {symbol}</translation>
    </message>
    <message>
      <source>Announce</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Umumkan</translation>
    </message>
    <message>
      <source>Shares before</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Saham sebelum</translation>
    </message>
    <message>
      <source>Shares after</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Saham selepas</translation>
    </message>
    <message>
      <source>Issue price</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Harga terbitan</translation>
    </message>
    <message>
      <source>Record date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tarikh kelayakan</translation>
    </message>
    <message>
      <source>Ex-date</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tarikh ex</translation>
    </message>
    <message>
      <source>{symbol} has no corporate action to withdraw.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>{symbol} tiada tindakan korporat untuk ditarik balik.</translation>
    </message>
    <message>
      <source>Withdraw a corporate action of {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tarik balik tindakan korporat {symbol}</translation>
    </message>
    <message>
      <source>It will not take effect. Members are told that it is withdrawn.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Ia tidak akan berkuat kuasa. Ahli dimaklumkan bahawa ia ditarik balik.</translation>
    </message>
    <message>
      <source>Withdraw it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tarik balik</translation>
    </message>
    <message>
      <source>Give the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Keluarkan notis</translation>
    </message>
    <message>
      <source>Withdraw the notice</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tarik balik notis</translation>
    </message>
    <message>
      <source>The firm can then start one auction, for exactly this quantity. Members are told the side and the quantity, but not the firm.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Firma itu kemudian boleh memulakan satu lelongan, tepat untuk kuantiti ini. Ahli dimaklumkan pihak dan kuantitinya, tetapi bukan firmanya.</translation>
    </message>
    <message>
      <source>All-or-none notice for {symbol}</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Notis semua atau tiada bagi {symbol}</translation>
    </message>
    <message>
      <source>The whole market's call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Panggilan seluruh pasaran</translation>
    </message>
    <message>
      <source>{symbol}'s own call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Panggilan khusus {symbol}</translation>
    </message>
    <message>
      <source>Extend it</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Lanjutkan</translation>
    </message>
    <message>
      <source>End it now</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Tamatkan sekarang</translation>
    </message>
    <message>
      <source>Extend it by at least a minute.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Lanjutkan sekurang-kurangnya seminit.</translation>
    </message>
    <message>
      <source>Extend or end a call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Lanjutkan atau tamatkan panggilan</translation>
    </message>
    <message>
      <source>A call that ends holds its auction.</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Lelongan dijalankan apabila panggilan tamat.</translation>
    </message>
    <message>
      <source>Call</source>
      <extracomment>ui/operations/security_forms.py</extracomment>
      <translation>Panggilan</translation>
    </message>
    <message>
      <source>Each side of today's and unsettled trades will appear here.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Setiap pihak bagi dagangan hari ini dan yang belum selesai akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Dagangan</translation>
    </message>
    <message>
      <source>Note</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Trade number</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Nombor dagangan</translation>
    </message>
    <message>
      <source>Claims and corrections only</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Tuntutan/pembetulan sahaja</translation>
    </message>
    <message>
      <source>Approve the claim…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Luluskan tuntutan…</translation>
    </message>
    <message>
      <source>Decline it…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Tolak…</translation>
    </message>
    <message>
      <source>The exchange's error…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Ralat bursa…</translation>
    </message>
    <message>
      <source>Cancel the trade…</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Batal dagangan…</translation>
    </message>
    <message>
      <source>No application waits on this side of the trade.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Tiada permohonan menunggu bagi pihak dagangan ini.</translation>
    </message>
    <message>
      <source>Approve</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Luluskan</translation>
    </message>
    <message>
      <source>Decline</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Tolak</translation>
    </message>
    <message>
      <source>{trade}
{firm} applies to take it into {claimed_for}: {note}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
{firm} memohon mengambil alihnya ke akaun {claimed_for}: {note}</translation>
    </message>
    <message>
      <source>Approve the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Luluskan tuntutan bagi dagangan {number}?</translation>
    </message>
    <message>
      <source>Decline the claim on trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Tolak tuntutan bagi dagangan {number}?</translation>
    </message>
    <message>
      <source>{firm} has no own account to take the trade over. Open one first.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{firm} tiada akaun sendiri untuk mengambil alih dagangan ini. Buka akaun dahulu.</translation>
    </message>
    <message>
      <source>{trade}
The member takes it over, and the exchange pays for any loss.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
Ahli mengambil alihnya, dan bursa menanggung sebarang kerugian.</translation>
    </message>
    <message>
      <source>Correct the exchange's error in trade {number}</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Betulkan ralat bursa dalam dagangan {number}</translation>
    </message>
    <message>
      <source>Correct</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Betulkan</translation>
    </message>
    <message>
      <source>Own account</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Akaun sendiri</translation>
    </message>
    <message>
      <source>Compensation</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Pampasan</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back. That day's close stands, with the limits that came from it. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
Saham, tunai dan fi kedua-dua pihak dikembalikan. Harga tutup hari itu kekal, berserta had yang terhasil daripadanya. Pesanan tidak dipulihkan.</translation>
    </message>
    <message>
      <source>{trade}
Both sides' shares, cash and fees are put back, and the day's figures follow. The orders are not restored.</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>{trade}
Saham, tunai dan fi kedua-dua pihak dikembalikan, dan angka hari itu dilaraskan. Pesanan tidak dipulihkan.</translation>
    </message>
    <message>
      <source>Cancel trade {number}?</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Batalkan dagangan {number}?</translation>
    </message>
    <message>
      <source>Cancel the trade</source>
      <extracomment>ui/operations/trades.py</extracomment>
      <translation>Batalkan dagangan</translation>
    </message>
    <message>
      <source>Log</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Log</translation>
    </message>
    <message>
      <source>Market news, and what happens to carried orders, will appear here.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Berita pasaran, dan perkembangan pesanan bawaan, akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Operations</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Operasi</translation>
    </message>
    <message>
      <source>No order outlasts the day on this venue.</source>
      <extracomment>ui/operations/workspace.py</extracomment>
      <translation>Tiada pesanan dibawa ke hari berikutnya di bursa ini.</translation>
    </message>
    <message>
      <source>{firm}, account {account}: {order}; {filled:,} filled.
A new price or a larger quantity goes to the back of the queue.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>{firm}, akaun {account}: {order}; {filled:,} dipadankan.
Harga baharu atau kuantiti lebih besar meletakkannya di belakang giliran.</translation>
    </message>
    <message>
      <source>Amend order {order_id}</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Pinda pesanan {order_id}</translation>
    </message>
    <message>
      <source>Amend</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Pinda</translation>
    </message>
    <message>
      <source>Market</source>
      <comment>order type</comment>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Pasaran</translation>
    </message>
    <message>
      <source>Total quantity</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Jumlah kuantiti</translation>
    </message>
    <message>
      <source>Last day</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Hari akhir</translation>
    </message>
    <message>
      <source>Until</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Hingga</translation>
    </message>
    <message>
      <source>Stop price</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Harga stop</translation>
    </message>
    <message>
      <source>Nothing has been changed.</source>
      <extracomment>ui/orders/amend.py</extracomment>
      <translation>Tiada apa-apa yang diubah.</translation>
    </message>
    <message>
      <source>Entered</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>Masuk</translation>
    </message>
    <message>
      <source>Part filled</source>
      <extracomment>ui/orders/columns.py</extracomment>
      <translation>Padan separa</translation>
    </message>
    <message>
      <source>By</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Oleh</translation>
    </message>
    <message>
      <source>Event</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Peristiwa</translation>
    </message>
    <message>
      <source>{order}; {filled:,} filled</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>{order}; {filled:,} dipadankan</translation>
    </message>
    <message>
      <source>Account {account} · {owner}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Akaun {account} · {owner}</translation>
    </message>
    <message>
      <source>Order {order_id}: {status}</source>
      <extracomment>ui/orders/history.py</extracomment>
      <translation>Pesanan {order_id}: {status}</translation>
    </message>
    <message>
      <source>Amend…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Pinda…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Batal</translation>
    </message>
    <message>
      <source>Cancel all shown…</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Batal semua ini…</translation>
    </message>
    <message>
      <source>History</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Sejarah</translation>
    </message>
    <message>
      <source>No open order is shown.</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Tiada pesanan terbuka dipaparkan.</translation>
    </message>
    <message>
      <source>and {count:,} more</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>dan {count:,} lagi</translation>
    </message>
    <message>
      <source>Cancel {what}?</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>Batalkan {what}?</translation>
    </message>
    <message>
      <source>Cancelled {orders}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>{orders} dibatalkan</translation>
    </message>
    <message>
      <source>Cancelled {done:,} of {count:,}. {text}</source>
      <extracomment>ui/orders/panel.py</extracomment>
      <translation>{done:,} daripada {count:,} dibatalkan. {text}</translation>
    </message>
    <message>
      <source>Settled</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Selesai</translation>
    </message>
    <message>
      <source>Pending buy</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Beli tertunda</translation>
    </message>
    <message>
      <source>Pending sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Jual tertunda</translation>
    </message>
    <message>
      <source>Shadow (open sells)</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Bayangan (jualan)</translation>
    </message>
    <message>
      <source>Available to sell</source>
      <extracomment>ui/panels/holding_columns.py</extracomment>
      <translation>Boleh dijual</translation>
    </message>
    <message>
      <source>From the file</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Ikut fail</translation>
    </message>
    <message>
      <source>Cyrillic (1251)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Cyril (1251)</translation>
    </message>
    <message>
      <source>Western (1252)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Barat (1252)</translation>
    </message>
    <message>
      <source>Central European (1250)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Eropah Tengah (1250)</translation>
    </message>
    <message>
      <source>Greek (1253)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Yunani (1253)</translation>
    </message>
    <message>
      <source>Turkish (1254)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Turki (1254)</translation>
    </message>
    <message>
      <source>Arabic (1256)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Arab (1256)</translation>
    </message>
    <message>
      <source>Baltic (1257)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Baltik (1257)</translation>
    </message>
    <message>
      <source>Vietnamese (1258)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Vietnam (1258)</translation>
    </message>
    <message>
      <source>Thai (874)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Thai (874)</translation>
    </message>
    <message>
      <source>Chinese (GB18030)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Cina (GB18030)</translation>
    </message>
    <message>
      <source>From a CSV or XLSX file, or pasted. Every row is applied, or none is.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Daripada fail CSV atau XLSX, atau ditampal. Semua baris diimport, atau tiada langsung.</translation>
    </message>
    <message>
      <source>Import {name}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Import {name}</translation>
    </message>
    <message>
      <source>Point: 1,234.5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Titik: 1,234.5</translation>
    </message>
    <message>
      <source>Comma: 1.234,5</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Koma: 1.234,5</translation>
    </message>
    <message>
      <source>Day first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Hari dahulu</translation>
    </message>
    <message>
      <source>Month first</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Bulan dahulu</translation>
    </message>
    <message>
      <source>Columns: {names}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Lajur: {names}.</translation>
    </message>
    <message>
      <source>Preview</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Pratonton</translation>
    </message>
    <message>
      <source>Reason</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Sebab</translation>
    </message>
    <message>
      <source>Choose a file…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Pilih fail…</translation>
    </message>
    <message>
      <source>Paste rows</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Tampal baris</translation>
    </message>
    <message>
      <source>Save a template…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Simpan templat…</translation>
    </message>
    <message>
      <source>Encoding</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Pengekodan</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Tanda perpuluhan</translation>
    </message>
    <message>
      <source>Dates</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Tarikh</translation>
    </message>
    <message>
      <source>Sheet</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Helaian</translation>
    </message>
    <message>
      <source>Give a reason. It goes on record.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Berikan sebab. Sebab ini akan direkodkan.</translation>
    </message>
    <message>
      <source>Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Hamparan (*.csv *.tsv *.txt *.xlsx);;Semua fail (*)</translation>
    </message>
    <message>
      <source>The clipboard</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Papan keratan</translation>
    </message>
    <message>
      <source>Save a template</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Simpan templat</translation>
    </message>
    <message>
      <source>Checking with the venue…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Menyemak dengan bursa…</translation>
    </message>
    <message>
      <source>Rows imported: {count:,}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Baris diimport: {count:,}</translation>
    </message>
    <message>
      <source>Rows: {count:,}; {bad:,} with a problem, so nothing is applied.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Baris: {count:,}; {bad:,} bermasalah, jadi tiada yang diimport.</translation>
    </message>
    <message>
      <source>Rows: {count:,}; all are ready.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Baris: {count:,}; semuanya sedia.</translation>
    </message>
    <message>
      <source>Note: {note}.</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Nota: {note}.</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Baris {row}: {problem}</translation>
    </message>
    <message>
      <source>Import…</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Import…</translation>
    </message>
    <message>
      <source>Row</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Baris</translation>
    </message>
    <message>
      <source>Read as</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Dibaca sebagai</translation>
    </message>
    <message>
      <source>Problem</source>
      <extracomment>ui/panels/importing.py</extracomment>
      <translation>Masalah</translation>
    </message>
    <message>
      <source>Accepted</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Diterima</translation>
    </message>
    <message>
      <source>Amended</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Dipinda</translation>
    </message>
    <message>
      <source>Cancelled</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Dibatalkan</translation>
    </message>
    <message>
      <source>Expired</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Luput</translation>
    </message>
    <message>
      <source>Refused</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Ditolak</translation>
    </message>
    <message>
      <source>Triggered</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Tercetus</translation>
    </message>
    <message>
      <source>Block</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Blok</translation>
    </message>
    <message>
      <source>Correction</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Pembetulan</translation>
    </message>
    <message>
      <source>News</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Berita</translation>
    </message>
    <message>
      <source>Fees</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Fi</translation>
    </message>
    <message>
      <source>Fill</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Padanan</translation>
    </message>
    <message>
      <source>Alarm</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Penggera</translation>
    </message>
    <message>
      <source>Messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Mesej</translation>
    </message>
    <message>
      <source>Acceptances, refusals, fills and market news will appear here.</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Penerimaan, penolakan, padanan dan berita pasaran akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Mesej</translation>
    </message>
    <message>
      <source>All messages</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Semua mesej</translation>
    </message>
    <message>
      <source>Kind of message</source>
      <extracomment>ui/panels/messages.py</extracomment>
      <translation>Jenis mesej</translation>
    </message>
    <message>
      <source>PRE</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>PRA</translation>
    </message>
    <message>
      <source>AUC</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>LEL</translation>
    </message>
    <message>
      <source>OPEN</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>BUKA</translation>
    </message>
    <message>
      <source>LAST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>AKHIR</translation>
    </message>
    <message>
      <source>POST</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>PASCA</translation>
    </message>
    <message>
      <source>Change</source>
      <comment>of a price</comment>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>+/−</translation>
    </message>
    <message>
      <source>State</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>Status</translation>
    </message>
    <message>
      <source>Securities will appear here as they are listed.</source>
      <extracomment>ui/panels/securities.py</extracomment>
      <translation>Sekuriti akan dipaparkan di sini apabila disenaraikan.</translation>
    </message>
    <message>
      <source>Time of day</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Waktu</translation>
    </message>
    <message>
      <source>Replay speed</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Kelajuan main semula</translation>
    </message>
    <message>
      <source>Go to a time</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Pergi ke waktu</translation>
    </message>
    <message>
      <source>Type a time and press Enter</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Taip waktu dan tekan Enter</translation>
    </message>
    <message>
      <source>Step &amp;back</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>&amp;Undur selangkah</translation>
    </message>
    <message>
      <source>&amp;Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>&amp;Main</translation>
    </message>
    <message>
      <source>Step &amp;forward</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>M&amp;aju selangkah</translation>
    </message>
    <message>
      <source>List more orders</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Lebih banyak pesanan</translation>
    </message>
    <message>
      <source>REPLAY</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>MAIN SEMULA</translation>
    </message>
    <message>
      <source>Type a time like 11:15:00.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Taip waktu seperti 11:15:00.</translation>
    </message>
    <message>
      <source>Step {step:,} of {steps:,}</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Langkah {step:,} daripada {steps:,}</translation>
    </message>
    <message>
      <source>Opening the day…</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Membuka rekod hari…</translation>
    </message>
    <message>
      <source>Reading the day: {read}%. The slider covers what has been read.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Membaca rekod hari: {read}%. Peluncur meliputi bahagian yang sudah dibaca.</translation>
    </message>
    <message>
      <source>{left_out:,} orders that ended earlier, and their fills, are not listed.</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>{left_out:,} pesanan yang tamat lebih awal, dan padanannya, tidak disenaraikan.</translation>
    </message>
    <message>
      <source>&amp;Pause</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>&amp;Jeda</translation>
    </message>
    <message>
      <source>Play</source>
      <extracomment>ui/replay/bar.py</extracomment>
      <translation>Main</translation>
    </message>
    <message>
      <source>The rounds that were learnt or taught on this computer.</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Pusingan yang telah diikuti atau diajar pada komputer ini.</translation>
    </message>
    <message>
      <source>Replay a past round</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Main semula pusingan lalu</translation>
    </message>
    <message>
      <source>Another journal…</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Jurnal lain…</translation>
    </message>
    <message>
      <source>Journal</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Jurnal</translation>
    </message>
    <message>
      <source>Journals (*.sqlite3)</source>
      <extracomment>ui/replay/rounds.py</extracomment>
      <translation>Jurnal (*.sqlite3)</translation>
    </message>
    <message>
      <source>Close the replay</source>
      <extracomment>ui/replay/window.py</extracomment>
      <translation>Tutup main semula</translation>
    </message>
    <message>
      <source>Workspace</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>Ruang kerja</translation>
    </message>
    <message>
      <source>{stale}. What you see may be out of date.</source>
      <extracomment>ui/screen/market_screen.py</extracomment>
      <translation>{stale}. Paparan anda mungkin sudah lapuk.</translation>
    </message>
    <message>
      <source>Notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Notis</translation>
    </message>
    <message>
      <source>All notices</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Semua notis</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Tutup</translation>
    </message>
    <message>
      <source>Notices to members</source>
      <extracomment>ui/screen/notices.py</extracomment>
      <translation>Notis kepada ahli</translation>
    </message>
    <message>
      <source>Venue state</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Status bursa</translation>
    </message>
    <message>
      <source>Clock speed</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Kelajuan jam</translation>
    </message>
    <message>
      <source>S&amp;lower</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Lebih &amp;perlahan</translation>
    </message>
    <message>
      <source>&amp;Faster</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Lebih &amp;laju</translation>
    </message>
    <message>
      <source>Skip to the &amp;next phase</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Langkau ke &amp;fasa seterusnya</translation>
    </message>
    <message>
      <source>Skip to the next &amp;day</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Langkau ke &amp;hari seterusnya</translation>
    </message>
    <message>
      <source>Paused · {day}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>Dijeda · {day}</translation>
    </message>
    <message>
      <source>&amp;Run</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>&amp;Jalan</translation>
    </message>
    <message>
      <source>skipping ahead…</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>melangkau…</translation>
    </message>
    <message>
      <source>lifts in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>tamat dalam {left}</translation>
    </message>
    <message>
      <source>auction in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>lelongan dalam {left}</translation>
    </message>
    <message>
      <source>{what} in {left}</source>
      <extracomment>ui/screen/state_bar.py</extracomment>
      <translation>{what} dalam {left}</translation>
    </message>
    <message>
      <source>{link} · hosted on port {hosting}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{link} · dihoskan pada port {hosting}</translation>
    </message>
    <message>
      <source>○ Stale</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>○ Lapuk</translation>
    </message>
    <message>
      <source>{who}, firm {firm}</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who}, firma {firm}</translation>
    </message>
    <message>
      <source>{who}, market operations</source>
      <extracomment>ui/screen/status_line.py</extracomment>
      <translation>{who}, operasi pasaran</translation>
    </message>
    <message>
      <source>Bought {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>Dibeli {qty:,} {symbol}</translation>
    </message>
    <message>
      <source>Sold {qty:,} {symbol}</source>
      <extracomment>ui/screen/toasts.py</extracomment>
      <translation>Dijual {qty:,} {symbol}</translation>
    </message>
    <message>
      <source>A font is missing</source>
      <extracomment>ui/shell/appearance.py</extracomment>
      <translation>Fon tidak ditemui</translation>
    </message>
    <message>
      <source>Connect to a venue</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Sambung ke bursa</translation>
    </message>
    <message>
      <source>Ask whoever runs it for its address and your login.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Dapatkan alamat dan log masuk anda daripada pengendalinya.</translation>
    </message>
    <message>
      <source>Connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Sambung</translation>
    </message>
    <message>
      <source>Join a class</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Sertai kelas</translation>
    </message>
    <message>
      <source>To come back after dropping out, type the same name again.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Untuk kembali selepas terputus, taip nama yang sama.</translation>
    </message>
    <message>
      <source>Join</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Sertai</translation>
    </message>
    <message>
      <source>Cancel my orders if the link is lost, except GTC and GTD</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Batalkan pesanan saya jika sambungan terputus, kecuali GTC dan GTD</translation>
    </message>
    <message>
      <source>Address</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Alamat</translation>
    </message>
    <message>
      <source>Your name</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Nama anda</translation>
    </message>
    <message>
      <source>Code</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Kod</translation>
    </message>
    <message>
      <source>Server</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Pelayan</translation>
    </message>
    <message>
      <source>Enter your name and the code.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Masukkan nama anda dan kod.</translation>
    </message>
    <message>
      <source>Enter your user and password.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Masukkan nama pengguna dan kata laluan.</translation>
    </message>
    <message>
      <source>This server is new to you.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Anda belum pernah bersambung ke pelayan ini.</translation>
    </message>
    <message>
      <source>The certificate has CHANGED. Someone may be posing as the server.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Sijil telah BERUBAH. Mungkin ada pihak menyamar sebagai pelayan.</translation>
    </message>
    <message>
      <source>{warning} Go on only if whoever runs it sees the same fingerprint.</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>{warning} Teruskan hanya jika pengendalinya melihat cap jari yang sama.</translation>
    </message>
    <message>
      <source>Trust and connect</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Percaya dan sambung</translation>
    </message>
    <message>
      <source>Connecting…</source>
      <extracomment>ui/shell/connect.py</extracomment>
      <translation>Menyambung…</translation>
    </message>
    <message>
      <source>{terminals} will be cut off</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{terminals} akan diputuskan</translation>
    </message>
    <message>
      <source>{count:,} terminal</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{count:,} terminal</translation>
    </message>
    <message>
      <source>{count:,} terminals</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>{count:,} terminal</translation>
    </message>
    <message>
      <source>Nobody is connected now</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>Tiada sesiapa bersambung sekarang</translation>
    </message>
    <message>
      <source>End hosting?</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>Tamatkan pengehosan?</translation>
    </message>
    <message>
      <source>Go on</source>
      <extracomment>ui/shell/end_hosting.py</extracomment>
      <translation>Teruskan</translation>
    </message>
    <message>
      <source>Panels</source>
      <extracomment>ui/shell/focus.py</extracomment>
      <translation>Panel</translation>
    </message>
    <message>
      <source>Host this market</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Hoskan pasaran ini</translation>
    </message>
    <message>
      <source>at least {min_password} characters</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>sekurang-kurangnya {min_password} aksara</translation>
    </message>
    <message>
      <source>Add the login</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Tambah log masuk</translation>
    </message>
    <message>
      <source>Logins</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Log masuk</translation>
    </message>
    <message>
      <source>The market goes on in this window.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Pasaran terus berjalan dalam tetingkap ini.</translation>
    </message>
    <message>
      <source>Stop hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Henti pengehosan</translation>
    </message>
    <message>
      <source>Start hosting</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Mula pengehosan</translation>
    </message>
    <message>
      <source>Others can then trade on this market from their own terminals.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Orang lain boleh berdagang di pasaran ini dari terminal masing-masing.</translation>
    </message>
    <message>
      <source>Others choose File &gt; Connect and type the address, or run the command. A browser shows the public page there.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Orang lain memilih Fail &gt; Sambung dan menaip alamat, atau menjalankan perintah itu. Pelayar memaparkan halaman awam di alamat tersebut.</translation>
    </message>
    <message>
      <source>They should see this fingerprint:</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Mereka sepatutnya melihat cap jari ini:</translation>
    </message>
    <message>
      <source>A new firm, funded like yours</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Firma baharu, dengan dana seperti anda</translation>
    </message>
    <message>
      <source>A name is one word.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Nama mesti satu perkataan.</translation>
    </message>
    <message>
      <source>There is already a login named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Log masuk bernama {name} sudah wujud.</translation>
    </message>
    <message>
      <source>There is already a firm or an account named {name}.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Firma atau akaun bernama {name} sudah wujud.</translation>
    </message>
    <message>
      <source>{listed} and {count} more</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>{listed} dan {count} lagi</translation>
    </message>
    <message>
      <source>Nobody can log in yet. Add a login for each person.</source>
      <extracomment>ui/shell/host.py</extracomment>
      <translation>Belum ada yang boleh log masuk. Tambah log masuk untuk setiap orang.</translation>
    </message>
    <message>
      <source>Keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Kekunci</translation>
    </message>
    <message>
      <source>Where</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Tempat</translation>
    </message>
    <message>
      <source>Command</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Perintah</translation>
    </message>
    <message>
      <source>Key</source>
      <comment>on the keyboard</comment>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Kekunci</translation>
    </message>
    <message>
      <source>No command matches.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Tiada perintah yang sepadan.</translation>
    </message>
    <message>
      <source>Filter…</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Tapis…</translation>
    </message>
    <message>
      <source>Filter keys</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Tapis kekunci</translation>
    </message>
    <message>
      <source>New key</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Kekunci baharu</translation>
    </message>
    <message>
      <source>Assign</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Tetapkan</translation>
    </message>
    <message>
      <source>Restore all</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Pulihkan semua</translation>
    </message>
    <message>
      <source>Select a command, press its new key in the box, then Assign. An empty box removes it.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Pilih perintah, tekan kekunci baharunya dalam kotak, kemudian Tetapkan. Kotak kosong membuang kekuncinya.</translation>
    </message>
    <message>
      <source>Select one command first.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Pilih satu perintah dahulu.</translation>
    </message>
    <message>
      <source>That key already does this: {text}</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Kekunci itu sudah digunakan untuk: {text}</translation>
    </message>
    <message>
      <source>Saved.</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Disimpan.</translation>
    </message>
    <message>
      <source>Any table</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Semua jadual</translation>
    </message>
    <message>
      <source>Anywhere</source>
      <extracomment>ui/shell/keys.py</extracomment>
      <translation>Di mana-mana</translation>
    </message>
    <message>
      <source>&amp;Layouts</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>&amp;Susun atur</translation>
    </message>
    <message>
      <source>Save the layout as…</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Simpan susun atur sebagai…</translation>
    </message>
    <message>
      <source>Reset the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Set semula susun atur</translation>
    </message>
    <message>
      <source>Float this panel, or dock it again</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Apungkan panel ini, atau lekatkan semula</translation>
    </message>
    <message>
      <source>Delete {name}</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Padam {name}</translation>
    </message>
    <message>
      <source>Save the layout</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Simpan susun atur</translation>
    </message>
    <message>
      <source>With floating panels and their screens.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Termasuk panel terapung dan skrinnya.</translation>
    </message>
    <message>
      <source>Save</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Simpan</translation>
    </message>
    <message>
      <source>Give it a name.</source>
      <extracomment>ui/shell/layouts.py</extracomment>
      <translation>Berikan nama.</translation>
    </message>
    <message>
      <source>Scenarios (*.scenario)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Senario (*.scenario)</translation>
    </message>
    <message>
      <source>Play a scenario</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Mainkan senario</translation>
    </message>
    <message>
      <source>LOBSTER files (*.csv *.gz)</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Fail LOBSTER (*.csv *.gz)</translation>
    </message>
    <message>
      <source>Play real order flow</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Mainkan aliran pesanan sebenar</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you quit.</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Pasaran ini tidak lagi dihoskan sebaik anda keluar.</translation>
    </message>
    <message>
      <source>That cannot be opened</source>
      <extracomment>ui/shell/market_commands.py</extracomment>
      <translation>Tidak dapat dibuka</translation>
    </message>
    <message>
      <source>It starts with invented securities and simulated traders. Your other markets stay.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Bermula dengan sekuriti rekaan dan pedagang simulasi. Pasaran anda yang lain kekal.</translation>
    </message>
    <message>
      <source>New practice market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Pasaran latihan baharu</translation>
    </message>
    <message>
      <source>Open the market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Buka pasaran</translation>
    </message>
    <message>
      <source>Your own rulebook file…</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Fail buku peraturan anda sendiri…</translation>
    </message>
    <message>
      <source>Rulebook</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Buku peraturan</translation>
    </message>
    <message>
      <source>Rulebooks (*.toml)</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Buku peraturan (*.toml)</translation>
    </message>
    <message>
      <source>{auctions} a day</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{auctions} sehari</translation>
    </message>
    <message>
      <source>{count:,} auction</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{count:,} lelongan</translation>
    </message>
    <message>
      <source>{count:,} auctions</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{count:,} lelongan</translation>
    </message>
    <message>
      <source>continuous trading</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>dagangan berterusan</translation>
    </message>
    <message>
      <source>{currency} · {style} · books: {books}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>{currency} · {style} · buku: {books}</translation>
    </message>
    <message>
      <source>Each market resumes where its clock stopped.</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Setiap pasaran bersambung dari saat jamnya berhenti.</translation>
    </message>
    <message>
      <source>Open a market</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>Buka pasaran</translation>
    </message>
    <message>
      <source>at {day} {time}</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>pada {day} {time}</translation>
    </message>
    <message>
      <source>open now</source>
      <extracomment>ui/shell/market_dialogs.py</extracomment>
      <translation>sedang dibuka</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Fail</translation>
    </message>
    <message>
      <source>&amp;Order</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Pesanan</translation>
    </message>
    <message>
      <source>C&amp;lass</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Kelas</translation>
    </message>
    <message>
      <source>&amp;Clock</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Jam</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Lihat</translation>
    </message>
    <message>
      <source>L&amp;anguage</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Bahasa</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Ba&amp;ntuan</translation>
    </message>
    <message>
      <source>&amp;Keys</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Kekunci</translation>
    </message>
    <message>
      <source>This market is no longer hosted once you open another.</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Pasaran ini tidak lagi dihoskan sebaik anda membuka pasaran lain.</translation>
    </message>
    <message>
      <source>&amp;New market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Pasaran &amp;baharu…</translation>
    </message>
    <message>
      <source>&amp;Open a market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>B&amp;uka pasaran…</translation>
    </message>
    <message>
      <source>&amp;Play a scenario…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Mainkan senario…</translation>
    </message>
    <message>
      <source>&amp;Replay a day…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Main semula &amp;rekod hari…</translation>
    </message>
    <message>
      <source>Play real order &amp;flow…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Mainkan &amp;aliran pesanan sebenar…</translation>
    </message>
    <message>
      <source>Compare &amp;two rulebooks…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Bandingkan &amp;dua buku peraturan…</translation>
    </message>
    <message>
      <source>&amp;Connect…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Sambung…</translation>
    </message>
    <message>
      <source>&amp;Host this market…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Hoskan pasaran ini…</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Keluar</translation>
    </message>
    <message>
      <source>&amp;Learn a lesson…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Ikuti pelajaran…</translation>
    </message>
    <message>
      <source>&amp;Teach a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Ajar kelas…</translation>
    </message>
    <message>
      <source>&amp;Join a class…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Sertai kelas…</translation>
    </message>
    <message>
      <source>&amp;Replay a past round…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Main semula pusingan lalu…</translation>
    </message>
    <message>
      <source>&amp;Buy</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Beli</translation>
    </message>
    <message>
      <source>&amp;Sell</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Jual</translation>
    </message>
    <message>
      <source>Next boo&amp;k</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Bu&amp;ku seterusnya</translation>
    </message>
    <message>
      <source>&amp;Import a basket…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>&amp;Import bakul pesanan…</translation>
    </message>
    <message>
      <source>Command &amp;line</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Baris &amp;perintah</translation>
    </message>
    <message>
      <source>Cancel all my orders</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Batalkan semua pesanan saya</translation>
    </message>
    <message>
      <source>Cancel my buys in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Batalkan belian saya bagi sekuriti ini</translation>
    </message>
    <message>
      <source>Cancel my sells in this security</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Batalkan jualan saya bagi sekuriti ini</translation>
    </message>
    <message>
      <source>&amp;Warnings…</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Pe&amp;ringatan…</translation>
    </message>
    <message>
      <source>{title} workspace</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Ruang kerja {title}</translation>
    </message>
    <message>
      <source>{title} panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Panel {title}</translation>
    </message>
    <message>
      <source>&amp;Unlock the panels</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Buka &amp;kunci panel</translation>
    </message>
    <message>
      <source>Notices of fills and halts</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Notis padanan dan penghentian</translation>
    </message>
    <message>
      <source>Dark theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Tema gelap</translation>
    </message>
    <message>
      <source>Light theme</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Tema cerah</translation>
    </message>
    <message>
      <source>Colour-blind colours</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>Warna mesra buta warna</translation>
    </message>
    <message>
      <source>{name} (model-translated)</source>
      <extracomment>ui/shell/menus.py</extracomment>
      <translation>{name} (terjemahan model)</translation>
    </message>
    <message>
      <source>Filter</source>
      <extracomment>ui/tables/dialog.py</extracomment>
      <translation>Tapis</translation>
    </message>
    <message>
      <source>That cannot be saved</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>Tidak dapat disimpan</translation>
    </message>
    <message>
      <source>Export {name}</source>
      <extracomment>ui/tables/export.py</extracomment>
      <translation>Eksport {name}</translation>
    </message>
    <message>
      <source>Filter {title}</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>Tapis {title}</translation>
    </message>
    <message>
      <source>{words}: done</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>{words}: selesai</translation>
    </message>
    <message>
      <source>Select one row first.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>Pilih satu baris dahulu.</translation>
    </message>
    <message>
      <source>Nothing matches the filter.</source>
      <extracomment>ui/tables/panel.py</extracomment>
      <translation>Tiada yang sepadan dengan penapis.</translation>
    </message>
    <message>
      <source>Copy</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>Salin</translation>
    </message>
    <message>
      <source>Reset columns</source>
      <extracomment>ui/tables/view.py</extracomment>
      <translation>Set semula lajur</translation>
    </message>
    <message>
      <source>AON</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>AON</translation>
    </message>
    <message>
      <source>All-or-none auctions will appear here, with their best bid and offer.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Lelongan semua atau tiada akan dipaparkan di sini, dengan bida dan tawaran terbaiknya.</translation>
    </message>
    <message>
      <source>To {side}</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Untuk {side}</translation>
    </message>
    <message>
      <source>Best bid</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Bida terbaik</translation>
    </message>
    <message>
      <source>Best offer</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Tawaran terbaik</translation>
    </message>
    <message>
      <source>Days left</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Baki hari</translation>
    </message>
    <message>
      <source>Ends at the close on</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Tamat ketika tutup</translation>
    </message>
    <message>
      <source>Your part</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Peranan anda</translation>
    </message>
    <message>
      <source>Start an auction</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Mula lelongan</translation>
    </message>
    <message>
      <source>Click an auction to fill the ticket with the price that would lead it.</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Klik lelongan untuk mengisi tiket dengan harga yang akan mendahuluinya.</translation>
    </message>
    <message>
      <source>You started it</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Anda mulakan</translation>
    </message>
    <message>
      <source>You lead</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Anda mendahului</translation>
    </message>
    <message>
      <source>Not started yet</source>
      <extracomment>ui/trade/all_or_none.py</extracomment>
      <translation>Belum bermula</translation>
    </message>
    <message>
      <source>Blocks that wait for your side, or for your contra firm's, will appear here.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Blok yang menunggu pihak anda, atau firma lawan anda, akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Waits for</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Menunggu</translation>
    </message>
    <message>
      <source>You</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Anda</translation>
    </message>
    <message>
      <source>Value</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Nilai</translation>
    </message>
    <message>
      <source>Market operations key in blocks on this venue.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Di bursa ini, blok dimasukkan oleh operasi pasaran.</translation>
    </message>
    <message>
      <source>New block</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Blok baharu</translation>
    </message>
    <message>
      <source>Click a block that waits for you to fill the ticket with your side.</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Klik blok yang menunggu anda untuk mengisi tiket dengan pihak anda.</translation>
    </message>
    <message>
      <source>Your side</source>
      <extracomment>ui/trade/blocks.py</extracomment>
      <translation>Pihak anda</translation>
    </message>
    <message>
      <source>Your firm has no own account to take a trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Firma anda tiada akaun sendiri untuk mengambil alih dagangan.</translation>
    </message>
    <message>
      <source>No trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Tiada dagangan yang boleh dituntut.</translation>
    </message>
    <message>
      <source>any of the latest</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>mana-mana yang terkini</translation>
    </message>
    <message>
      <source>No such trade is open to a claim.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Tiada dagangan sedemikian yang boleh dituntut.</translation>
    </message>
    <message>
      <source>Apply by {deadline} of the next trading day. If it is approved, your own account takes the trade over.</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Mohon selewat-lewatnya {deadline} pada hari dagangan berikutnya. Jika diluluskan, akaun sendiri anda mengambil alih dagangan itu.</translation>
    </message>
    <message>
      <source>Report a trade error</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Laporkan ralat dagangan</translation>
    </message>
    <message>
      <source>Apply</source>
      <comment>make an application</comment>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Mohon</translation>
    </message>
    <message>
      <source>Causes</source>
      <extracomment>ui/trade/claim.py</extracomment>
      <translation>Punca</translation>
    </message>
    <message>
      <source>Ctrl+G, then: buy 100 SYMBOL PRICE</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Ctrl+G, kemudian: buy 100 SIMBOL HARGA</translation>
    </message>
    <message>
      <source>Command line</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Baris perintah</translation>
    </message>
    <message>
      <source>Enter: {order} for {account}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: {order} untuk {account}</translation>
    </message>
    <message>
      <source>Enter: cancel {orders}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: batalkan {orders}</translation>
    </message>
    <message>
      <source>Enter: an alert when {symbol} trades at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: amaran apabila {symbol} didagangkan pada {price}</translation>
    </message>
    <message>
      <source>Enter: show {symbol}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Enter: papar {symbol}</translation>
    </message>
    <message>
      <source>An alert is set for {symbol} at {price}</source>
      <extracomment>ui/trade/command_bar.py</extracomment>
      <translation>Amaran ditetapkan untuk {symbol} pada {price}</translation>
    </message>
    <message>
      <source>Depth</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Kedalaman</translation>
    </message>
    <message>
      <source>Orders gather for the auction. None overlap yet.</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Pesanan dikumpul untuk lelongan. Belum ada yang bertindih.</translation>
    </message>
    <message>
      <source>{indicative_qty:,} would trade at {indicative_price}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{indicative_qty:,} akan padan pada {indicative_price}</translation>
    </message>
    <message>
      <source>{match}, counting icebergs' hidden parts</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{match}, termasuk iceberg</translation>
    </message>
    <message>
      <source>Orders overlap until the auction: {match}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Menunggu lelongan: {match}</translation>
    </message>
    <message>
      <source>{bids:,} bid and {asks:,} ask prices</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>{bids:,} harga bida, {asks:,} tawaran</translation>
    </message>
    <message>
      <source>Spread {spread} · {levels}</source>
      <extracomment>ui/trade/depth.py</extracomment>
      <translation>Jurang {spread} · {levels}</translation>
    </message>
    <message>
      <source>Mine</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Saya</translation>
    </message>
    <message>
      <source>Total</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Jumlah</translation>
    </message>
    <message>
      <source>Bid</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Bida</translation>
    </message>
    <message>
      <source>Ask</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Tawaran</translation>
    </message>
    <message>
      <source>Bids and asks will appear here.</source>
      <extracomment>ui/trade/depth_canvas.py</extracomment>
      <translation>Bida dan tawaran akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Executions</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Padanan</translation>
    </message>
    <message>
      <source>Today's fills will appear here, each with its fee.</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Padanan hari ini akan dipaparkan di sini, berserta fi masing-masing.</translation>
    </message>
    <message>
      <source>Net cash</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Tunai bersih</translation>
    </message>
    <message>
      <source>Settles</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Selesai pada</translation>
    </message>
    <message>
      <source>Report an error…</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>Lapor ralat…</translation>
    </message>
    <message>
      <source>{fills} · fees {fees} {currency} · net cash {net} {currency}</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{fills} · fi {fees} {currency} · tunai bersih {net} {currency}</translation>
    </message>
    <message>
      <source>{count:,} fill</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{count:,} padanan</translation>
    </message>
    <message>
      <source>{count:,} fills</source>
      <extracomment>ui/trade/executions.py</extracomment>
      <translation>{count:,} padanan</translation>
    </message>
    <message>
      <source>Self-trades: allow</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Dagangan sendiri: benarkan</translation>
    </message>
    <message>
      <source>Self-trades: cancel resting</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Dagangan sendiri: batal lama</translation>
    </message>
    <message>
      <source>Self-trades: cancel incoming</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Dagangan sendiri: batal baharu</translation>
    </message>
    <message>
      <source>Shares that this account holds, or has bought, will appear here.</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Saham yang dipegang atau dibeli oleh akaun ini akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Self-trade prevention</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Pencegahan dagangan sendiri</translation>
    </message>
    <message>
      <source>available</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>tersedia</translation>
    </message>
    <message>
      <source>settled</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>selesai</translation>
    </message>
    <message>
      <source>receivable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>belum terima</translation>
    </message>
    <message>
      <source>payable</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>belum bayar</translation>
    </message>
    <message>
      <source>fees owed</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>fi terhutang</translation>
    </message>
    <message>
      <source>reserved</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>dirizab</translation>
    </message>
    <message>
      <source>Cash in {currency}: {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Tunai dalam {currency}: {amounts_held}</translation>
    </message>
    <message>
      <source>Cash in {currency} (no cash check): {amounts_held}</source>
      <extracomment>ui/trade/holdings.py</extracomment>
      <translation>Tunai dalam {currency} (tidak disemak): {amounts_held}</translation>
    </message>
    <message>
      <source>Mine · ahead</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Saya · depan</translation>
    </message>
    <message>
      <source>Traded</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Diniaga</translation>
    </message>
    <message>
      <source>Buy at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Beli pada harga ini</translation>
    </message>
    <message>
      <source>Sell at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Jual pada harga ini</translation>
    </message>
    <message>
      <source>Cancel at this price</source>
      <extracomment>ui/trade/ladder/canvas.py</extracomment>
      <translation>Batal pada harga ini</translation>
    </message>
    <message>
      <source>A click fills the ticket. Drag your order to move it; click it to cancel.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Klik untuk mengisi tiket. Seret pesanan anda untuk mengalihnya; klik padanya untuk batal.</translation>
    </message>
    <message>
      <source>ARMED: a click in Bid buys, and in Ask sells, at once. Esc disarms.</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>AKTIF: klik pada Bida terus membeli, pada Tawaran terus menjual. Esc menyahaktifkan.</translation>
    </message>
    <message>
      <source>Ladder</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Tangga</translation>
    </message>
    <message>
      <source>Arm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Aktifkan</translation>
    </message>
    <message>
      <source>Disarm</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Nyahaktif</translation>
    </message>
    <message>
      <source>Recentre</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Ke tengah</translation>
    </message>
    <message>
      <source>ARMED</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>AKTIF</translation>
    </message>
    <message>
      <source>Size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Saiz {key}</translation>
    </message>
    <message>
      <source>Keep this as size {key}</source>
      <extracomment>ui/trade/ladder/panel.py</extracomment>
      <translation>Simpan sebagai saiz {key}</translation>
    </message>
    <message>
      <source>Your orders will appear here. Send one from the ticket.</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>Pesanan anda akan dipaparkan di sini. Hantar pesanan melalui tiket.</translation>
    </message>
    <message>
      <source>Open only</source>
      <extracomment>ui/trade/orders.py</extracomment>
      <translation>Terbuka sahaja</translation>
    </message>
    <message>
      <source>Positions</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Posisi</translation>
    </message>
    <message>
      <source>What you hold will appear here, with its cost and profit.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Pegangan anda akan dipaparkan di sini, dengan kos dan untungnya.</translation>
    </message>
    <message>
      <source>Average cost</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Kos purata</translation>
    </message>
    <message>
      <source>Mark</source>
      <comment>price that values a position</comment>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Harga kini</translation>
    </message>
    <message>
      <source>Unrealised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Tak terealisasi</translation>
    </message>
    <message>
      <source>Realised</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Terealisasi</translation>
    </message>
    <message>
      <source>Fees paid</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Fi dibayar</translation>
    </message>
    <message>
      <source>Any account</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Semua akaun</translation>
    </message>
    <message>
      <source>Cash</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Tunai</translation>
    </message>
    <message>
      <source>Buying power</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Kuasa beli</translation>
    </message>
    <message>
      <source>The cash and shares that your trades will move, and on which day, will appear here.</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Tunai dan saham yang akan berpindah hasil dagangan anda, serta harinya, akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Cash, after fees</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Tunai selepas fi</translation>
    </message>
    <message>
      <source>Shares</source>
      <extracomment>ui/trade/positions.py</extracomment>
      <translation>Saham</translation>
    </message>
    <message>
      <source>Type a price and press Enter, to be told when the selected security trades there.</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Taip harga dan tekan Enter untuk dimaklumkan apabila sekuriti yang dipilih didagangkan pada harga itu.</translation>
    </message>
    <message>
      <source>When it</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Apabila</translation>
    </message>
    <message>
      <source>rises to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>naik ke</translation>
    </message>
    <message>
      <source>falls to</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>turun ke</translation>
    </message>
    <message>
      <source>Set an alert</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Set amaran</translation>
    </message>
    <message>
      <source>{symbol} has traded at {price} or beyond</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>{symbol} telah didagangkan pada {price} atau melepasinya</translation>
    </message>
    <message>
      <source>Reached at {time}</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Dicapai pada {time}</translation>
    </message>
    <message>
      <source>Waiting</source>
      <extracomment>ui/trade/price_alerts.py</extracomment>
      <translation>Menunggu</translation>
    </message>
    <message>
      <source>Indicative</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Indikatif</translation>
    </message>
    <message>
      <source>Day's range</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Julat harian</translation>
    </message>
    <message>
      <source>Quote</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Sebut harga</translation>
    </message>
    <message>
      <source>No security is listed yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>Belum ada sekuriti tersenarai</translation>
    </message>
    <message>
      <source>ends in {left} · {cause}</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>tamat dalam {left} · {cause}</translation>
    </message>
    <message>
      <source>no match yet</source>
      <extracomment>ui/trade/quote_bar.py</extracomment>
      <translation>belum sepadan</translation>
    </message>
    <message>
      <source>Rules</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>Peraturan</translation>
    </message>
    <message>
      <source>* Assumed: the exchange's own text does not give this value.</source>
      <extracomment>ui/trade/rules.py</extracomment>
      <translation>* Andaian: teks bursa sendiri tidak menyatakan nilai ini.</translation>
    </message>
    <message>
      <source>DAY · today</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>DAY · hari ini</translation>
    </message>
    <message>
      <source>GTC · standing</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTC · hingga batal</translation>
    </message>
    <message>
      <source>GTD · till a date</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTD · hingga tarikh</translation>
    </message>
    <message>
      <source>GTT · till a time</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>GTT · hingga masa</translation>
    </message>
    <message>
      <source>IOC · any now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>IOC · yang ada</translation>
    </message>
    <message>
      <source>FOK · all now</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>FOK · semua kini</translation>
    </message>
    <message>
      <source>OPG · opening</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>OPG · pembukaan</translation>
    </message>
    <message>
      <source>any</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>bebas</translation>
    </message>
    <message>
      <source>all</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>semua</translation>
    </message>
    <message>
      <source>No</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Tidak</translation>
    </message>
    <message>
      <source>Yes</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Ya</translation>
    </message>
    <message>
      <source>Type</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Jenis</translation>
    </message>
    <message>
      <source>Minimum fill</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Padanan min.</translation>
    </message>
    <message>
      <source>Show (iceberg)</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Papar (iceberg)</translation>
    </message>
    <message>
      <source>Post only</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Pasif sahaja</translation>
    </message>
    <message>
      <source>choose…</source>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>pilih…</translation>
    </message>
    <message>
      <source>Limit</source>
      <comment>order type</comment>
      <extracomment>ui/trade/ticket/form.py</extracomment>
      <translation>Had</translation>
    </message>
    <message>
      <source>The link was lost before the answer. The order is not sent again, and its fate will show here once the link is back.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Sambungan terputus sebelum jawapan diterima. Pesanan tidak dihantar semula, dan statusnya akan dipaparkan di sini apabila sambungan pulih.</translation>
    </message>
    <message>
      <source>Ticket</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Tiket</translation>
    </message>
    <message>
      <source>No security is listed</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Tiada sekuriti tersenarai</translation>
    </message>
    <message>
      <source>Send the order</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Hantar pesanan</translation>
    </message>
    <message>
      <source>Confirm: {caption}</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Sahkan: {caption}</translation>
    </message>
    <message>
      <source>{warned} Send it again to confirm.</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>{warned} Hantar sekali lagi untuk mengesahkan.</translation>
    </message>
    <message>
      <source>Fate unknown</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Status tidak diketahui</translation>
    </message>
    <message>
      <source>Sending…</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Menghantar…</translation>
    </message>
    <message>
      <source>Can sell</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Boleh jual</translation>
    </message>
    <message>
      <source>Cash available</source>
      <extracomment>ui/trade/ticket/panel.py</extracomment>
      <translation>Tunai tersedia</translation>
    </message>
    <message>
      <source>Send this unusual order?</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Hantar pesanan luar biasa ini?</translation>
    </message>
    <message>
      <source>Send it</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Hantar</translation>
    </message>
    <message>
      <source>In {names}.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Dalam {names}.</translation>
    </message>
    <message>
      <source>An order beyond either bound is sent only once you confirm it. 0 switches a bound off.</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Pesanan yang melebihi mana-mana had hanya dihantar selepas anda sahkan. 0 mematikan had itu.</translation>
    </message>
    <message>
      <source>Warnings</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Peringatan</translation>
    </message>
    <message>
      <source>Percent from the market</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Peratus dari harga pasaran</translation>
    </message>
    <message>
      <source>Times the usual trade</source>
      <extracomment>ui/trade/ticket/sending.py</extracomment>
      <translation>Gandaan dagangan biasa</translation>
    </message>
    <message>
      <source>auction</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>lelongan</translation>
    </message>
    <message>
      <source>Time and sales</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Urus niaga</translation>
    </message>
    <message>
      <source>Today's trades in the selected security will appear here.</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Dagangan hari ini bagi sekuriti yang dipilih akan dipaparkan di sini.</translation>
    </message>
    <message>
      <source>Taker</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Pemula</translation>
    </message>
    <message>
      <source>Earlier trades</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Dagangan terdahulu</translation>
    </message>
    <message>
      <source>No trades yet today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Belum ada dagangan hari ini</translation>
    </message>
    <message>
      <source>All {count:,} of today</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>Semua {count:,} hari ini</translation>
    </message>
    <message>
      <source>The latest {count:,}</source>
      <extracomment>ui/trade/time_and_sales.py</extracomment>
      <translation>{count:,} terkini</translation>
    </message>
    <message>
      <source>Watchlist</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Senarai pantau</translation>
    </message>
    <message>
      <source>New watchlist…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Senarai pantau baharu…</translation>
    </message>
    <message>
      <source>Change it…</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Ubah…</translation>
    </message>
    <message>
      <source>Delete it</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Padam</translation>
    </message>
    <message>
      <source>Lists</source>
      <extracomment>ui/trade/watchlist.py</extracomment>
      <translation>Senarai</translation>
    </message>
    <message>
      <source>Tick the securities that it shows.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>Tandakan sekuriti yang hendak dipaparkan.</translation>
    </message>
    <message>
      <source>Give it a name and at least one security.</source>
      <extracomment>ui/trade/watchlist_dialog.py</extracomment>
      <translation>Berikan nama dan sekurang-kurangnya satu sekuriti.</translation>
    </message>
    <message>
      <source>Trade</source>
      <comment>the workspace</comment>
      <extracomment>ui/trade/workspace.py</extracomment>
      <translation>Dagangan</translation>
    </message>
    <message>
      <source>Back</source>
      <extracomment>ui/widgets/dialogs.py</extracomment>
      <translation>Kembali</translation>
    </message>
    <message>
      <source>{kinds};;All files (*)</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>{kinds};;Semua fail (*)</translation>
    </message>
    <message>
      <source>Choose one from the list.</source>
      <extracomment>ui/widgets/pickers.py</extracomment>
      <translation>Pilih satu daripada senarai.</translation>
    </message>
    <message>
      <source>{symbol} is not listed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} tidak tersenarai</translation>
    </message>
    <message>
      <source>There is no open order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada pesanan terbuka {order}</translation>
    </message>
    <message>
      <source>There is no order {order}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada pesanan {order}</translation>
    </message>
    <message>
      <source>There is no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada akaun {account}</translation>
    </message>
    <message>
      <source>There is no firm {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada firma {name}</translation>
    </message>
    <message>
      <source>Your firm has no account {account}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Firma anda tiada akaun {account}</translation>
    </message>
    <message>
      <source>The id {order} is already in use</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>ID {order} sudah digunakan</translation>
    </message>
    <message>
      <source>There is no trade {order} that can still be corrected</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada dagangan {order} yang masih boleh dibetulkan</translation>
    </message>
    <message>
      <source>{account} is not an own account of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} bukan akaun sendiri {name}</translation>
    </message>
    <message>
      <source>{symbol} is delisted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} telah dinyahsenarai</translation>
    </message>
    <message>
      <source>{symbol} is suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} digantung</translation>
    </message>
    <message>
      <source>New orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan baharu tidak diterima semasa {state}</translation>
    </message>
    <message>
      <source>You cannot amend orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Anda tidak boleh meminda pesanan semasa {state}</translation>
    </message>
    <message>
      <source>You cannot cancel orders in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Anda tidak boleh membatalkan pesanan semasa {state}</translation>
    </message>
    <message>
      <source>{feature} orders are not taken in {state}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan {feature} tidak diterima semasa {state}</translation>
    </message>
    <message>
      <source>OPG orders are taken only in the opening call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan OPG hanya diterima dalam panggilan pembukaan</translation>
    </message>
    <message>
      <source>{subject} is already halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} sudah dihentikan</translation>
    </message>
    <message>
      <source>{subject} is already suspended</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} sudah digantung</translation>
    </message>
    <message>
      <source>{subject} is not halted</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} tidak dihentikan</translation>
    </message>
    <message>
      <source>{subject} is not in a call</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{subject} tidak berada dalam panggilan</translation>
    </message>
    <message>
      <source>The market is closed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pasaran ditutup</translation>
    </message>
    <message>
      <source>Orders are not taken until the instructor starts the clock</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan tidak diterima sehingga pengajar memulakan jam</translation>
    </message>
    <message>
      <source>{feature} orders are not offered here</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan {feature} tidak disediakan di sini</translation>
    </message>
    <message>
      <source>{feature} orders cannot be {other} orders</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan {feature} tidak boleh menjadi pesanan {other}</translation>
    </message>
    <message>
      <source>Only a block order has a contra firm or a trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Hanya pesanan blok mempunyai firma lawan atau ID dagangan</translation>
    </message>
    <message>
      <source>This venue has no {feature}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Bursa ini tiada {feature}</translation>
    </message>
    <message>
      <source>Only market operations may do this</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Hanya operasi pasaran boleh berbuat demikian</translation>
    </message>
    <message>
      <source>Market operations have stopped the orders of {name}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Operasi pasaran telah menyekat pesanan {name}</translation>
    </message>
    <message>
      <source>A viewer can only watch</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pemerhati hanya boleh melihat</translation>
    </message>
    <message>
      <source>{feature} orders are not yours to {action}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan {feature} tidak boleh anda {action}</translation>
    </message>
    <message>
      <source>An auction to {side} {symbol} is running; join its other side</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Lelongan untuk {side} {symbol} sedang berjalan; sertai pihak lawannya</translation>
    </message>
    <message>
      <source>Your firm has no notice from the exchange of an auction to {side} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Firma anda tiada notis daripada bursa bagi lelongan untuk {side} {symbol}</translation>
    </message>
    <message>
      <source>Trades have not reached the {limit} limit on {days} trading days running</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Dagangan belum mencapai had {limit} selama {days} hari dagangan berturut-turut</translation>
    </message>
    <message>
      <source>A block order needs its contra firm and its trade id</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan blok memerlukan firma lawan dan ID dagangan</translation>
    </message>
    <message>
      <source>There is no contra firm {contra}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada firma lawan {contra}</translation>
    </message>
    <message>
      <source>The ex-date, {expire}, has already begun</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tarikh ex, {expire}, sudah bermula</translation>
    </message>
    <message>
      <source>Applications for this trade closed at {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Permohonan bagi dagangan ini ditutup pada {expire}</translation>
    </message>
    <message>
      <source>A {tif} order takes an expiry date</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan {tif} memerlukan tarikh luput</translation>
    </message>
    <message>
      <source>A GTT order takes an expiry time</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan GTT memerlukan masa luput</translation>
    </message>
    <message>
      <source>{tif} orders take no expiry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan {tif} tidak menerima tarikh atau masa luput</translation>
    </message>
    <message>
      <source>{expire} has passed</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} sudah berlalu</translation>
    </message>
    <message>
      <source>No trading is left on or before {expire}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada lagi dagangan pada atau sebelum {expire}</translation>
    </message>
    <message>
      <source>{expire} is after {latest}, which is {days} days from entry</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{expire} melepasi {latest}, iaitu {days} hari dari tarikh dimasukkan</translation>
    </message>
    <message>
      <source>The quantity must be at least 1, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Kuantiti mesti sekurang-kurangnya 1, bukan {qty:,}</translation>
    </message>
    <message>
      <source>{qty:,} is above the largest quantity, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} melebihi kuantiti maksimum, {most:,}</translation>
    </message>
    <message>
      <source>{qty:,} is not a multiple of the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} bukan gandaan lot {lot:,}</translation>
    </message>
    <message>
      <source>{qty:,} is not above the {filled:,} already filled</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} tidak melebihi {filled:,} yang sudah dipadankan</translation>
    </message>
    <message>
      <source>{qty:,} is above your firm's largest order, {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} melebihi pesanan maksimum firma anda, {most:,}</translation>
    </message>
    <message>
      <source>A value of {needed:,} is above your firm's limit of {most:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Nilai {needed:,} melebihi had firma anda, {most:,}</translation>
    </message>
    <message>
      <source>{qty:,} is below the smallest block, {least:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{qty:,} kurang daripada blok minimum, {least:,}</translation>
    </message>
    <message>
      <source>An odd lot is below the lot of {lot:,}, and {qty:,} is not</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Lot ganjil mesti kurang daripada lot {lot:,}, tetapi {qty:,} tidak</translation>
    </message>
    <message>
      <source>The auction is for {whole:,}, all or none, not {qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Lelongan ini untuk {whole:,}, semua atau tiada, bukan {qty:,}</translation>
    </message>
    <message>
      <source>The minimum fill must be from 1 to {qty:,}, not {min_qty:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Padanan minimum mesti dari 1 hingga {qty:,}, bukan {min_qty:,}</translation>
    </message>
    <message>
      <source>Showing {display:,} of {qty:,} is not above {share}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Paparan {display:,} daripada {qty:,} tidak melebihi {share}</translation>
    </message>
    <message>
      <source>Showing {display:,} is off the lot of {lot:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Paparan {display:,} bukan gandaan lot {lot:,}</translation>
    </message>
    <message>
      <source>{price:,} is not a multiple of the tick of {tick:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} bukan gandaan tik {tick:,}</translation>
    </message>
    <message>
      <source>{price:,} is above today's upper limit of {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} melebihi had atas hari ini, {upper:,}</translation>
    </message>
    <message>
      <source>{price:,} is below today's lower limit of {lower:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} di bawah had bawah hari ini, {lower:,}</translation>
    </message>
    <message>
      <source>A price is above 0 and at most {most:,}, unlike {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Harga mesti melebihi 0 dan paling tinggi {most:,}, bukan {price:,}</translation>
    </message>
    <message>
      <source>Only the closing price, {close:,}, trades now, not {price:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Dagangan kini hanya pada harga tutup, {close:,}, bukan {price:,}</translation>
    </message>
    <message>
      <source>No valid price lies from {lower:,} to {upper:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Tiada harga sah dari {lower:,} hingga {upper:,}</translation>
    </message>
    <message>
      <source>{price:,} does not meet the auction's price of {asked:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} tidak memenuhi harga lelongan {asked:,}</translation>
    </message>
    <message>
      <source>{price:,} does not beat the standing {standing:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{price:,} tidak mengatasi harga sedia ada {standing:,}</translation>
    </message>
    <message>
      <source>The last price, {last:,}, has already reached the stop of {stop:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Harga akhir, {last:,}, sudah mencapai harga stop {stop:,}</translation>
    </message>
    <message>
      <source>A post-only order at {price:,} would trade at once</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan pasif sahaja pada {price:,} akan terus dipadankan</translation>
    </message>
    <message>
      <source>{account} has {available:,} {symbol} available to sell, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} ada {available:,} {symbol} yang boleh dijual, bukan {needed:,}</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} boleh mengeluarkan {available:,} {symbol}, bukan {needed:,}</translation>
    </message>
    <message>
      <source>This would leave {account} short of {needed:,} {symbol}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ini akan menyebabkan {account} kekurangan {needed:,} {symbol}</translation>
    </message>
    <message>
      <source>This would overdraw {account} by {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Ini akan menyebabkan {account} terlebih guna sebanyak {needed:,}</translation>
    </message>
    <message>
      <source>{account} can part with {available:,} in cash, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{account} boleh mengeluarkan tunai {available:,}, bukan {needed:,}</translation>
    </message>
    <message>
      <source>The order needs {needed:,} with its fee, and {account} has {available:,} available</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Pesanan ini memerlukan {needed:,} termasuk fi, dan {account} ada {available:,} tersedia</translation>
    </message>
    <message>
      <source>{symbol} has no upper limit, so no cash can cover a market buy; give a price</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{symbol} tiada had atas, jadi tunai tidak dapat menampung belian pada harga pasaran; berikan harga</translation>
    </message>
    <message>
      <source>Foreign accounts have room for {room:,} more {symbol}, not {needed:,}</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>Akaun asing boleh menambah {room:,} {symbol} lagi, bukan {needed:,}</translation>
    </message>
    <message>
      <source>{name} already exists</source>
      <extracomment>exchange_core/messages/refusals.py</extracomment>
      <translation>{name} sudah wujud</translation>
    </message>
    <message>
      <source>see</source>
      <extracomment>exchange_core/feeds/queries/books.py, in a refusal</extracomment>
      <translation>lihat</translation>
    </message>
    <message>
      <source>practice clock</source>
      <extracomment>exchange_core/sequencer/clock.py, in a refusal</extracomment>
      <translation>jam latihan</translation>
    </message>
    <message>
      <source>dynamic limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>had dinamik</translation>
    </message>
    <message>
      <source>freezing of limits</source>
      <extracomment>exchange_core/venue/operations/price_limits.py, in a refusal</extracomment>
      <translation>pembekuan had</translation>
    </message>
    <message>
      <source>notices of all-or-none auctions</source>
      <extracomment>exchange_core/venue/orders/all_or_none.py, in a refusal</extracomment>
      <translation>notis lelongan semua atau tiada</translation>
    </message>
    <message>
      <source>Resting</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>sedia ada</translation>
    </message>
    <message>
      <source>made into stop</source>
      <extracomment>exchange_core/venue/orders/checks.py, in a refusal</extracomment>
      <translation>stop</translation>
    </message>
    <message>
      <source>Regular</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Biasa</translation>
    </message>
    <message>
      <source>Odd-lot</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Lot ganjil</translation>
    </message>
    <message>
      <source>Minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Padanan minimum</translation>
    </message>
    <message>
      <source>Stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Stop</translation>
    </message>
    <message>
      <source>Post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>Pasif sahaja</translation>
    </message>
    <message>
      <source>minimum-fill</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>padanan minimum</translation>
    </message>
    <message>
      <source>iceberg</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>iceberg</translation>
    </message>
    <message>
      <source>stop</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>stop</translation>
    </message>
    <message>
      <source>post-only</source>
      <extracomment>a kind of order, in a refusal</extracomment>
      <translation>pasif sahaja</translation>
    </message>
    <message>
      <source>static</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>statik</translation>
    </message>
    <message>
      <source>dynamic</source>
      <extracomment>a circuit breaker</extracomment>
      <translation>dinamik</translation>
    </message>
    <message>
      <source>Market summary</source>
      <extracomment>a report</extracomment>
      <translation>Ringkasan pasaran</translation>
    </message>
    <message>
      <source>Trades by member</source>
      <extracomment>a report</extracomment>
      <translation>Dagangan ikut ahli</translation>
    </message>
    <message>
      <source>Orders by member</source>
      <extracomment>a report</extracomment>
      <translation>Pesanan ikut ahli</translation>
    </message>
    <message>
      <source>Net settlement obligations</source>
      <extracomment>a report</extracomment>
      <translation>Obligasi penyelesaian bersih</translation>
    </message>
    <message>
      <source>Audit trail</source>
      <extracomment>a report</extracomment>
      <translation>Jejak audit</translation>
    </message>
    <message>
      <source>When</source>
      <extracomment>a report</extracomment>
      <translation>Bila</translation>
    </message>
    <message>
      <source>Who</source>
      <extracomment>a report</extracomment>
      <translation>Siapa</translation>
    </message>
    <message>
      <source>What</source>
      <extracomment>a report</extracomment>
      <translation>Apa</translation>
    </message>
    <message>
      <source>Details</source>
      <extracomment>a report</extracomment>
      <translation>Butiran</translation>
    </message>
    <message>
      <source>Why</source>
      <extracomment>a report</extracomment>
      <translation>Sebab</translation>
    </message>
    <message>
      <source>Sides</source>
      <extracomment>a report</extracomment>
      <translation>Pihak</translation>
    </message>
    <message>
      <source>Bought</source>
      <extracomment>a report</extracomment>
      <translation>Dibeli</translation>
    </message>
    <message>
      <source>Sold</source>
      <extracomment>a report</extracomment>
      <translation>Dijual</translation>
    </message>
    <message>
      <source>Fees reversed</source>
      <extracomment>a report</extracomment>
      <translation>Fi dipulangkan</translation>
    </message>
    <message>
      <source>Net shares</source>
      <extracomment>a report</extracomment>
      <translation>Saham bersih</translation>
    </message>
    <message>
      <source>Firm's net cash</source>
      <extracomment>a report</extracomment>
      <translation>Tunai bersih firma</translation>
    </message>
    <message>
      <source>Due</source>
      <extracomment>a report</extracomment>
      <translation>Perlu dijelas</translation>
    </message>
    <message>
      <source>Members pay</source>
      <extracomment>a report</extracomment>
      <translation>Ahli bayar</translation>
    </message>
    <message>
      <source>Members receive</source>
      <extracomment>a report</extracomment>
      <translation>Ahli terima</translation>
    </message>
    <message>
      <source>Corrected</source>
      <extracomment>a report</extracomment>
      <translation>Dibetulkan</translation>
    </message>
    <message>
      <source>Former account</source>
      <extracomment>a report</extracomment>
      <translation>Akaun asal</translation>
    </message>
    <message>
      <source>Refusal</source>
      <extracomment>a report</extracomment>
      <translation>Penolakan</translation>
    </message>
    <message>
      <source>High</source>
      <extracomment>a report</extracomment>
      <translation>Tinggi</translation>
    </message>
    <message>
      <source>Low</source>
      <extracomment>a report</extracomment>
      <translation>Rendah</translation>
    </message>
    <message>
      <source>Last</source>
      <extracomment>a report</extracomment>
      <translation>Akhir</translation>
    </message>
    <message>
      <source>Change %</source>
      <extracomment>a report</extracomment>
      <translation>+/− %</translation>
    </message>
    <message>
      <source>Index change %</source>
      <extracomment>a report</extracomment>
      <translation>Perubahan indeks %</translation>
    </message>
    <message>
      <source>Tape</source>
      <extracomment>a report</extracomment>
      <translation>Pita dagangan</translation>
    </message>
    <message>
      <source>securities</source>
      <extracomment>what is imported</extracomment>
      <translation>sekuriti</translation>
    </message>
    <message>
      <source>accounts</source>
      <extracomment>what is imported</extracomment>
      <translation>akaun</translation>
    </message>
    <message>
      <source>users</source>
      <extracomment>what is imported</extracomment>
      <translation>pengguna</translation>
    </message>
    <message>
      <source>holidays</source>
      <extracomment>what is imported</extracomment>
      <translation>cuti</translation>
    </message>
    <message>
      <source>orders</source>
      <extracomment>what is imported</extracomment>
      <translation>pesanan</translation>
    </message>
    <message>
      <source>enter</source>
      <extracomment>Action</extracomment>
      <translation>masukkan</translation>
    </message>
    <message>
      <source>amend</source>
      <extracomment>Action</extracomment>
      <translation>pinda</translation>
    </message>
    <message>
      <source>cancel</source>
      <extracomment>Action</extracomment>
      <translation>batalkan</translation>
    </message>
    <message>
      <source>open</source>
      <extracomment>AlertStatus</extracomment>
      <translation>terbuka</translation>
    </message>
    <message>
      <source>escalated</source>
      <extracomment>AlertStatus</extracomment>
      <translation>dirujuk</translation>
    </message>
    <message>
      <source>closed</source>
      <extracomment>AlertStatus</extracomment>
      <translation>ditutup</translation>
    </message>
    <message>
      <source>order</source>
      <extracomment>ActivityKind</extracomment>
      <translation>pesanan</translation>
    </message>
    <message>
      <source>trade</source>
      <extracomment>ActivityKind</extracomment>
      <translation>dagangan</translation>
    </message>
    <message>
      <source>stands</source>
      <extracomment>SideStatus</extracomment>
      <translation>kekal</translation>
    </message>
    <message>
      <source>claimed</source>
      <extracomment>SideStatus</extracomment>
      <translation>dituntut</translation>
    </message>
    <message>
      <source>declined</source>
      <extracomment>SideStatus</extracomment>
      <translation>ditolak</translation>
    </message>
    <message>
      <source>taken_over</source>
      <extracomment>SideStatus</extracomment>
      <translation>diambil alih</translation>
    </message>
    <message>
      <source>cancelled</source>
      <extracomment>SideStatus</extracomment>
      <translation>dibatalkan</translation>
    </message>
    <message>
      <source>split</source>
      <extracomment>ActionKind</extracomment>
      <translation>pecahan</translation>
    </message>
    <message>
      <source>dividend</source>
      <extracomment>ActionKind</extracomment>
      <translation>dividen</translation>
    </message>
    <message>
      <source>rights</source>
      <extracomment>ActionKind</extracomment>
      <translation>hak</translation>
    </message>
    <message>
      <source>secondary</source>
      <extracomment>Segment</extracomment>
      <translation>sekunder</translation>
    </message>
    <message>
      <source>primary</source>
      <extracomment>Segment</extracomment>
      <translation>primer</translation>
    </message>
    <message>
      <source>firm</source>
      <extracomment>Party</extracomment>
      <translation>firma</translation>
    </message>
    <message>
      <source>user</source>
      <extracomment>Party</extracomment>
      <translation>pengguna</translation>
    </message>
    <message>
      <source>trader</source>
      <extracomment>Role</extracomment>
      <translation>pedagang</translation>
    </message>
    <message>
      <source>supervisor</source>
      <extracomment>Role</extracomment>
      <translation>penyelia</translation>
    </message>
    <message>
      <source>instructor</source>
      <extracomment>Role</extracomment>
      <translation>pengajar</translation>
    </message>
    <message>
      <source>viewer</source>
      <extracomment>Role</extracomment>
      <translation>pemerhati</translation>
    </message>
    <message>
      <source>opening</source>
      <extracomment>CallKind</extracomment>
      <translation>pembukaan</translation>
    </message>
    <message>
      <source>scheduled</source>
      <extracomment>CallKind</extracomment>
      <translation>berjadual</translation>
    </message>
    <message>
      <source>closing</source>
      <extracomment>CallKind</extracomment>
      <translation>penutup</translation>
    </message>
    <message>
      <source>re-opening</source>
      <extracomment>CallKind</extracomment>
      <translation>pembukaan semula</translation>
    </message>
    <message>
      <source>lower</source>
      <extracomment>Limit</extracomment>
      <translation>bawah</translation>
    </message>
    <message>
      <source>upper</source>
      <extracomment>Limit</extracomment>
      <translation>atas</translation>
    </message>
    <message>
      <source>aon</source>
      <extracomment>BookName</extracomment>
      <translation>aon</translation>
    </message>
    <message>
      <source>odd</source>
      <extracomment>BookName</extracomment>
      <translation>ganjil</translation>
    </message>
    <message>
      <source>filled</source>
      <extracomment>OrderStatus</extracomment>
      <translation>dipadankan</translation>
    </message>
    <message>
      <source>expired</source>
      <extracomment>OrderStatus</extracomment>
      <translation>luput</translation>
    </message>
    <message>
      <source>buy</source>
      <extracomment>Side</extracomment>
      <translation>beli</translation>
    </message>
    <message>
      <source>sell</source>
      <extracomment>Side</extracomment>
      <translation>jual</translation>
    </message>
    <message>
      <source>Pre-Trading</source>
      <extracomment>State</extracomment>
      <translation>Pradagangan</translation>
    </message>
    <message>
      <source>AUCTION</source>
      <extracomment>State</extracomment>
      <translation>LELONGAN</translation>
    </message>
    <message>
      <source>Regular Trading</source>
      <extracomment>State</extracomment>
      <translation>Dagangan Biasa</translation>
    </message>
    <message>
      <source>Break</source>
      <extracomment>State</extracomment>
      <translation>Rehat</translation>
    </message>
    <message>
      <source>Trading at Last</source>
      <extracomment>State</extracomment>
      <translation>Dagangan Harga Akhir</translation>
    </message>
    <message>
      <source>HALT</source>
      <extracomment>State</extracomment>
      <translation>HENTI</translation>
    </message>
    <message>
      <source>CLOSE</source>
      <extracomment>State</extracomment>
      <translation>TUTUP</translation>
    </message>
    <message>
      <source>Post Close</source>
      <extracomment>State</extracomment>
      <translation>Pascatutup</translation>
    </message>
    <message>
      <source>HALT AND CLOSE</source>
      <extracomment>State</extracomment>
      <translation>HENTI DAN TUTUP</translation>
    </message>
    <message>
      <source>unknown symbol</source>
      <extracomment>Reason</extracomment>
      <translation>simbol tidak dikenali</translation>
    </message>
    <message>
      <source>unknown order</source>
      <extracomment>Reason</extracomment>
      <translation>pesanan tidak dikenali</translation>
    </message>
    <message>
      <source>wrong account</source>
      <extracomment>Reason</extracomment>
      <translation>akaun salah</translation>
    </message>
    <message>
      <source>duplicate id</source>
      <extracomment>Reason</extracomment>
      <translation>ID berulang</translation>
    </message>
    <message>
      <source>not tradable</source>
      <extracomment>Reason</extracomment>
      <translation>tidak boleh didagangkan</translation>
    </message>
    <message>
      <source>wrong phase</source>
      <extracomment>Reason</extracomment>
      <translation>fasa salah</translation>
    </message>
    <message>
      <source>not offered</source>
      <extracomment>Reason</extracomment>
      <translation>tidak disediakan</translation>
    </message>
    <message>
      <source>not permitted</source>
      <extracomment>Reason</extracomment>
      <translation>tidak dibenarkan</translation>
    </message>
    <message>
      <source>missing contra</source>
      <extracomment>Reason</extracomment>
      <translation>tiada firma lawan</translation>
    </message>
    <message>
      <source>bad expiry</source>
      <extracomment>Reason</extracomment>
      <translation>tempoh luput tidak sah</translation>
    </message>
    <message>
      <source>bad quantity</source>
      <extracomment>Reason</extracomment>
      <translation>kuantiti tidak sah</translation>
    </message>
    <message>
      <source>bad display</source>
      <extracomment>Reason</extracomment>
      <translation>paparan tidak sah</translation>
    </message>
    <message>
      <source>bad tick</source>
      <extracomment>Reason</extracomment>
      <translation>tik tidak sah</translation>
    </message>
    <message>
      <source>outside limits</source>
      <extracomment>Reason</extracomment>
      <translation>di luar had</translation>
    </message>
    <message>
      <source>not better</source>
      <extracomment>Reason</extracomment>
      <translation>tidak lebih baik</translation>
    </message>
    <message>
      <source>bad stop</source>
      <extracomment>Reason</extracomment>
      <translation>stop tidak sah</translation>
    </message>
    <message>
      <source>would trade</source>
      <extracomment>Reason</extracomment>
      <translation>akan dipadankan</translation>
    </message>
    <message>
      <source>insufficient shares</source>
      <extracomment>Reason</extracomment>
      <translation>saham tidak cukup</translation>
    </message>
    <message>
      <source>insufficient cash</source>
      <extracomment>Reason</extracomment>
      <translation>tunai tidak cukup</translation>
    </message>
    <message>
      <source>foreign limit</source>
      <extracomment>Reason</extracomment>
      <translation>had asing</translation>
    </message>
    <message>
      <source>bad setup</source>
      <extracomment>Reason</extracomment>
      <translation>tetapan tidak sah</translation>
    </message>
    <message>
      <source>equity</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ekuiti</translation>
    </message>
    <message>
      <source>government bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>bon kerajaan</translation>
    </message>
    <message>
      <source>corporate bond</source>
      <extracomment>SecurityClass</extracomment>
      <translation>bon korporat</translation>
    </message>
    <message>
      <source>bond etf</source>
      <extracomment>SecurityClass</extracomment>
      <translation>ETF bon</translation>
    </message>
    <message>
      <source>equity fund</source>
      <extracomment>SecurityClass</extracomment>
      <translation>dana ekuiti</translation>
    </message>
    <message>
      <source>warrant</source>
      <extracomment>SecurityClass</extracomment>
      <translation>waran</translation>
    </message>
    <message>
      <source>opening call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>panggilan pembukaan</translation>
    </message>
    <message>
      <source>morning session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>sesi pagi</translation>
    </message>
    <message>
      <source>midday break</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>rehat tengah hari</translation>
    </message>
    <message>
      <source>afternoon call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>panggilan petang</translation>
    </message>
    <message>
      <source>afternoon session</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>sesi petang</translation>
    </message>
    <message>
      <source>closing call</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>panggilan penutup</translation>
    </message>
    <message>
      <source>at the closing price only</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>pada harga tutup sahaja</translation>
    </message>
    <message>
      <source>Trade id</source>
      <extracomment>resources/rulebooks/bursa-modern.toml</extracomment>
      <translation>ID dagangan</translation>
    </message>
    <message>
      <source>call 1 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>panggilan 1/6</translation>
    </message>
    <message>
      <source>call 2 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>panggilan 2/6</translation>
    </message>
    <message>
      <source>call 3 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>panggilan 3/6</translation>
    </message>
    <message>
      <source>call 4 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>panggilan 4/6</translation>
    </message>
    <message>
      <source>call 5 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>panggilan 5/6</translation>
    </message>
    <message>
      <source>call 6 of 6</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>panggilan 6/6</translation>
    </message>
    <message>
      <source>Base price</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>Harga asas</translation>
    </message>
    <message>
      <source>Expected</source>
      <extracomment>resources/rulebooks/csx.toml</extracomment>
      <translation>Jangkaan</translation>
    </message>
    <message>
      <source>All-share index</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>Indeks semua saham</translation>
    </message>
    <message>
      <source>housekeeping by market operations</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>penyelenggaraan oleh operasi pasaran</translation>
    </message>
    <message>
      <source>continuous matching</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>pemadanan berterusan</translation>
    </message>
    <message>
      <source>closing price publication</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>penerbitan harga tutup</translation>
    </message>
    <message>
      <source>cancellations only</source>
      <extracomment>resources/rulebooks/mse.toml</extracomment>
      <translation>pembatalan sahaja</translation>
    </message>
    <message>
      <source>call 1 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>panggilan 1/7</translation>
    </message>
    <message>
      <source>call 2 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>panggilan 2/7</translation>
    </message>
    <message>
      <source>call 3 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>panggilan 3/7</translation>
    </message>
    <message>
      <source>call 4 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>panggilan 4/7</translation>
    </message>
    <message>
      <source>call 5 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>panggilan 5/7</translation>
    </message>
    <message>
      <source>call 6 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>panggilan 6/7</translation>
    </message>
    <message>
      <source>call 7 of 7</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>panggilan 7/7</translation>
    </message>
    <message>
      <source>Facsimile reference</source>
      <extracomment>resources/rulebooks/ysx.toml</extracomment>
      <translation>Rujukan faks</translation>
    </message>
  </context>
</TS>
